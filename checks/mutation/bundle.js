import { buildSync } from 'esbuild';

// A surviving mutant may run all of these, so the slowest suites stay out.
const SUITES = [
  ...[
    'invariants',
    'run-edits',
    'run-shapes',
    'recoding',
    'merging',
    'point-work',
    'bulk-work',
    'few-keys',
    'scan',
  ].map((name) => `packages/core/test/tree/${name}`),
  'packages/core/test/ordered-set',
  'packages/map/test/ordered-map',
  'packages/map/test/diff',
  'packages/multimap/test/ordered-multimap',
  'packages/summary/test/summary',
  'packages/summary/test/work',
  'packages/value-map/test/value-ordered-map',
  'packages/multiset/test/ordered-multiset',
  'packages/list/test/big-list',
  'packages/ranges/test/ranges',
  'packages/ranges/test/edges',
  'packages/ranges/test/infinities',
  'packages/ranges/test/lengths',
  'packages/core/test/order/compare-by',
  'packages/core/test/order/codings',
  ...[
    'iteration',
    'arguments',
    'mistakes',
    'operands',
    'views',
    'cursors',
    'cursors-among-equals',
    'guessing',
    'guessing-rows',
    'sweep',
    'advice',
    'printing',
    'algebra',
    'among-other-code',
    'keys',
    'changed-keys',
    'look-ups',
    'costs',
    'faults',
    'frozen',
    'lazy-sets',
    'lazy-costs',
    'lazy-filters',
    'lazy-cliffs',
    'merge-sorted',
    'signed-zero',
    'deep-copy',
    'prefixes',
    'refusals',
  ].map((name) => `test/contract/${name}`),
];

const files = ['test/support/setup', ...SUITES.map((name) => `${name}.test`)];

// Each file is a suite of its own, so that its hooks apply to no other's tests.
const suites = files.map((file) => `require('vitest').describe('', () => require('./${file}.ts'));`);

buildSync({
  stdin: { contents: suites.join(''), resolveDir: '.' },
  alias: { vitest: './checks/mutation/harness.js' },
  tsconfig: 'tsconfig.base.json',
  bundle: true,
  keepNames: true,
  ignoreAnnotations: true,
  platform: 'node',
  outfile: 'reports/mutation-suites.cjs',
  logLevel: 'error',
});
