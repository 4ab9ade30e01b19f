import { buildSync } from 'esbuild';

// A surviving mutant runs all of these, so the slowest suites stay out and the quickest come first.
const SUITES = [
  'validate',
  'iteration',
  'runs',
  'tree',
  'merging',
  'algebra',
  'surroundings',
  'order',
  'costs',
  'directory',
  'faults',
];

const files = ['support/setup', ...SUITES.map((name) => `${name}.test`)];

buildSync({
  stdin: { contents: files.map((file) => `import './test/${file}.ts';`).join(''), resolveDir: '.' },
  alias: { vitest: './checks/mutation/harness.js' },
  tsconfig: 'tsconfig.base.json',
  bundle: true,
  keepNames: true,
  ignoreAnnotations: true,
  platform: 'node',
  outfile: 'reports/mutation-suites.cjs',
  logLevel: 'error',
});
