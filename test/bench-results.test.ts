import { expect, it } from 'vitest';
import { assertPossible, medianCases } from '../bench/results.js';
import { headline } from '../bench/suites/main-jobs.js';
import { headline as queries } from '../bench/suites/many-sets.js';
import { headlineTable, peerTable, summaryTable } from '../bench/tables.js';

const check = (workload, figure) => () =>
  assertPossible({
    suite: 'map',
    kind: 'integers',
    size: 10,
    mode: 'alone',
    values: { [workload]: { peer: figure } },
  });

it('refuses to report a figure that cannot be true', () => {
  for (const bytes of [-67.3, 5.7, null]) expect(check('bytes', bytes)).toThrow(/peer cannot take/);
  expect(check('get', 0)).toThrow(/peer cannot take/);
  for (const possible of [check('bytes', 27), check('get', 5.7)]) expect(possible).not.toThrow();
});

it('gives the median of the runs on each runtime, with their spread', () => {
  const runOf = (runtime, peer) => ({
    runtime,
    cases: ['main-jobs', 'map', 'set'].flatMap((suite) =>
      [10, 1000, 100_000].map((size) => ({
        ...{ suite, size, kind: 'own comparer', mode: 'alone', headline: ['get'] },
        values: Object.fromEntries(
          ['get', ...headline].map((name) => [name, { 'ordered-collections': 10, peer }]),
        ),
      })),
    ),
  });
  const runs = [runOf('A', 30), runOf('A', 9), runOf('B', 20), runOf('A', 11)];
  expect(headlineTable(runs)).toContain('| at 1,000 entries | 1.10 (0.90 to 3.00) | 2.00 |');
  expect(() => headlineTable([{ runtime: 'A', cases: [] }])).toThrow(/lacks headline cases/);
});

it('takes each workload from its median run on the first runtime', () => {
  const figures = (peer) => ({ 'ordered-collections': 10, peer });
  const runOf = (runtime, values) => ({ runtime, cases: [{ suite: 'map', size: 10, values }] });
  const runs = [
    runOf('A', { get: figures(30), set: figures(7), bytes: figures(50) }),
    runOf('B', { get: figures(20), set: figures(20), bytes: figures(20) }),
    runOf('A', { get: figures(9), set: figures(5) }),
    runOf('A', { get: figures(11), set: figures(8) }),
  ];
  expect(medianCases(runs)[0].values).toEqual({ get: figures(11), set: figures(7), bytes: figures(50) });
  expect(
    medianCases([runOf('A', { get: figures(4) }), runOf('A', { get: figures(9) })])[0].values.get,
  ).toEqual(figures(6));
});

it("has in each of the summary's means only what its label says", () => {
  const figures = (peer) => ({ 'ordered-collections': 10, peer, 'native Set': 1 });
  const values = Object.fromEntries([
    ...headline.map((name) => [name, figures(20)]),
    ['size of a view', figures(900)],
  ]);
  const cases = [
    { suite: 'main-jobs', size: 1000, headline: Object.keys(values), values },
    ...['collator', 'toLowerCase'].map((kind, i) => ({
      suite: 'alphabetical',
      kind,
      size: 1000,
      headline: ['get'],
      values: { get: figures(30 + 60 * i) },
    })),
  ];
  expect(summaryTable(cases)).toContain('| The same four, each through a new view |  | 2.00 |  |');
  expect(summaryTable(cases)).toContain('| That map, on Latin text under a collator |  | 3.00 |  |');
});

it('counts the native Set at whole queries, and each library at the best of its settings', () => {
  const figures = { 'ordered-collections': 10, 'peer (1)': 40, 'peer (2)': 20, 'native Set': 5 };
  const caseOf = (suite, names) => ({
    ...{ suite, size: 100_000, headline: names },
    values: Object.fromEntries(names.map((name) => [name, figures])),
  });
  expect(summaryTable([caseOf('many-sets', queries)])).toContain('counting the native `Set` |  |  | 0.50 |');
  expect(
    peerTable([caseOf('map', ['get'])])
      .split('\n')
      .slice(2),
  ).toEqual(['| peer |  |  |  | 2.00 |']);
});
