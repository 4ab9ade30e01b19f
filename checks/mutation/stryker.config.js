// Under Stryker's vitest runner, its probes slow the tree's loops tenfold and a run takes hours. So the tests are
// bundled once, and each mutant runs in a plain process with the other probes removed.
// Paths are relative to the repository's root.
export default {
  testRunner: 'command',
  buildCommand: 'node checks/mutation/bundle.js',
  commandRunner: { command: 'node --max-old-space-size=400 checks/mutation/run.js' },
  mutate: [
    'packages/core/src/{tree,lazy}/**/*.ts',
    'packages/core/src/collection/{algebra/*,changing/deleting,cursors/*}.ts',
    'packages/core/src/support/deep-copy.ts',
    'packages/{ranges,value-map}/src/*.ts',
  ],
  ignorePatterns: ['dist', 'site', 'bench', 'docs'],
  reporters: ['progress-append-only', 'html', 'json', 'clear-text'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  // From here, the sandbox finds the modules of both checks/ and the root.
  tempDirName: 'checks/.stryker-tmp',
  // A harness that ran no tests would let every mutant survive, and must not pass.
  thresholds: { break: 50 },
  concurrency: 2,
  timeoutMS: 30_000,
};
