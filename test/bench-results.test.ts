import { expect, it } from 'vitest';
import { assertPossible } from '../bench/results.js';
import { headline } from '../bench/suites/main-jobs.js';
import { meanOfJob, peerTable, programTable, runtimeTable } from '../bench/tables.js';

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

const OURS = 'ordered-collections';

function programCase(size, mode, peerTime) {
  const values = {
    Book: { [OURS]: 10e6, 'lean (1)': 2 * peerTime, 'quick (1)': 3 * peerTime, 'quick (2)': peerTime },
    'Book, bytes': { [OURS]: 2e6, 'lean (1)': 1e5, 'quick (1)': 1e6, 'quick (2)': 3e6 },
  };
  return { suite: 'programs', size, mode, headline: ['Book'], values };
}

const programs = [
  programCase(10_000, 'mixed', 5e6),
  programCase(300_000, 'mixed', 20e6),
  programCase(300_000, 'alone', 9e6),
];

it("shows the fastest peer's own heap beside its time", () => {
  const row = programTable(programs).split('\n')[2].replaceAll('\u00a0', ' ');
  expect(row).toBe('| Book | 10 ms, 2.0 MB | 20 ms, 3.0 MB (quick) | 2.00 | 0.90 |');
});

it('gives each runtime a line, and refuses one that lacks a way to run the programs', () => {
  expect(runtimeTable([{ runtime: 'A', cases: programs }])).toContain('| A | 2.00 | 0.90 | 0.50 |');
  expect(() => runtimeTable([{ runtime: 'A', cases: programs.slice(1) }])).toThrow(/lacks some programs/);
});

it("has in a job's mean only what its label says", () => {
  const figures = (peer) => ({ [OURS]: 10, peer, 'native Set': 1 });
  const values = Object.fromEntries([
    ...headline.map((name) => [name, figures(20)]),
    ['size of a view', figures(900)],
  ]);
  const cases = [{ suite: 'main-jobs', size: 1000, headline: Object.keys(values), values }];
  expect(meanOfJob(cases, 'The same four, each through a new view', 1000)).toBeCloseTo(2);
});

it('counts each library at the best of its settings', () => {
  const values = { get: { [OURS]: 10, 'peer (1)': 40, 'peer (2)': 20, 'native Set': 5 } };
  const rows = peerTable([{ suite: 'map', size: 100_000, headline: ['get'], values }]).split('\n');
  expect(rows.slice(2)).toEqual(['| peer |  |  |  | 2.00 |']);
});
