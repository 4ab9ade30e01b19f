import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const inPackages = (path) => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

/** Tests that import the packages from one of their folders. */
function project(name, folder, extension, test) {
  const alias = [
    {
      find: '@ordered-collections/core/internal',
      replacement: inPackages(`core/${folder}/internal.${extension}`),
    },
    { find: /^@ordered-collections\/([\w-]+)$/, replacement: inPackages(`$1/${folder}/index.${extension}`) },
  ];
  return {
    resolve: { alias },
    test: { name, setupFiles: ['test/support/setup.ts'], isolate: false, testTimeout: 60_000, ...test },
  };
}

// These try every combination of some dimensions, and take over half the time. `npm test` runs a sample of each.
const EXHAUSTIVE = [
  'test/contract/{faults,members,random-commands,sweep,sweep-alphabetical,changed-keys,operand-forms}.test.ts',
  'packages/core/test/tree/{few-keys,merging}.test.ts',
  'packages/ranges/test/ranges.test.ts',
];
const LIGHT = { LIGHT: 'true' };

export default defineConfig({
  test: {
    maxWorkers: '100%',
    // It prints the failures and the totals. In a terminal, it also shows how far the run has come.
    reporters: [['minimal', { summary: process.stdout.isTTY }]],
    projects: [
      project('source', 'src', 'ts', {
        include: ['test/**/*.test.ts', 'packages/*/test/**/*.test.ts'],
        // The examples are run as built programs, and this project must need no build.
        exclude: [...EXHAUSTIVE, 'packages/examples/**', '**/node_modules/**'],
      }),
      project('sampled', 'src', 'ts', { include: EXHAUSTIVE, env: LIGHT }),
      project('examples', 'dist', 'js', { include: ['packages/examples/test/*.test.ts'] }),
      project('exhaustive', 'src', 'ts', { include: EXHAUSTIVE }),
      // The build reorders declarations, so what users get is tested too.
      project('built', 'dist', 'js', {
        include: [
          'test/contract/{random-commands,faults,keys,look-ups,costs,frozen,among-other-code,lazy-sets,merge-sorted}.test.ts',
          'packages/{list,map,multimap,queue,ranges,summary,value-map}/test/*.test.ts',
          'packages/core/test/tree/{exhaustive,recoding,run-shapes,point-work}.test.ts',
        ],
        env: { ...LIGHT, RUNS: process.env.RUNS ?? '12' },
      }),
    ],
  },
});
