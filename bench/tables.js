// The tables of the performance pages, as Markdown.
import { NATIVE_SET, YARDSTICKS } from './contenders/sets.js';
import { JOBS } from './suites/main-jobs.js';
import { JOBS as MANY_SETS_JOBS } from './suites/many-sets.js';
import { formatFigure, formatRatio, geometricMean, median, ratiosByLibrary, standing } from './results.js';

// Two runs of one workload can differ by this much, so only a lower ratio counts as a loss.
const CLEAR_LOSS = 0.8;

const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
export const distinct = (cases, field) => [...new Set(cases.map((each) => each[field]))];

/** The geometric mean of the ratios of some cases, over the workloads that each names as its headline. */
export const meanOf = (cases) =>
  geometricMean(
    cases.flatMap(({ headline, values }) => headline.map((workload) => standing(values[workload]).ratio)),
  );

/** The cases of a suite, with only some of its workloads in their mean. */
const narrowed = (cases, suite, workloads) =>
  cases.filter((each) => each.suite === suite).map((each) => ({ ...each, headline: Object.keys(workloads) }));

const casesOfJob = (cases, job) => narrowed(cases, 'main-jobs', JOBS[job]);

export const meanOfJob = (cases, job, size) =>
  meanOf(casesOfJob(cases, job).filter((each) => each.size === size));

const matching = (test) => (cases) => cases.filter(test);
const mapOf = (size) => matching((each) => each.suite === 'map' && each.size === size);
const HEADLINE = {
  '`OrderedMap`, eleven kinds of key, 10 entries': mapOf(10),
  'at 1,000 entries': mapOf(1000),
  'at 100,000 entries': mapOf(100_000),
  'records under a comparer of your own, all sizes': matching(
    ({ suite, kind }) => suite === 'map' && kind === 'own comparer',
  ),
  '`OrderedSet`, four kinds of key, 100,000 items': matching(
    ({ suite, size, mode }) => suite === 'set' && size === 100_000 && mode === 'alone',
  ),
};

/** Cases in which a yardstick counts as one more peer. */
const counting = (yardstick, cases) =>
  cases.map((each) => ({
    ...each,
    values: Object.fromEntries(
      Object.entries(each.values).map(([workload, figures]) => [
        workload,
        yardstick in figures ? { ...figures, [`${yardstick}, as a peer`]: figures[yardstick] } : figures,
      ]),
    ),
  }));

const ofKind = (wantedSuite, wantedKind) =>
  matching(({ suite, kind }) => suite === wantedSuite && kind === wantedKind);
const [WHOLE_QUERIES, PAGES] = Object.values(MANY_SETS_JOBS);

/** For each row of the summary: its cases, each cut down to the workloads that the row's label names. */
const SUMMARY = {
  ...Object.fromEntries(Object.keys(JOBS).map((job) => [job, (cases) => casesOfJob(cases, job)])),
  'A whole query over many sets, counting the native `Set`': (cases) =>
    counting(NATIVE_SET, narrowed(cases, 'many-sets', WHOLE_QUERIES)),
  'A page of 20 from such a query': (cases) => narrowed(cases, 'many-sets', PAGES),
  'A map: `set`, `get`, `floor`, `delete`, iteration and mixed use': matching(({ suite }) => suite === 'map'),
  'That map, on Latin text under a collator': ofKind('alphabetical', 'collator'),
  'That map, on records under a comparer written by hand': ofKind('map', 'own comparer'),
};
const SUMMARY_SIZES = { '10 to 20 items': [10, 20], '1,000': [1000], '100,000': [100_000] };

/** The headline means, by size. A cell that was not measured is blank. */
export function summaryTable(cases) {
  const mean = (select, sizes) =>
    formatRatio(meanOf(select(cases).filter(({ size }) => sizes.includes(size))));
  return table(
    ['', ...Object.keys(SUMMARY_SIZES)],
    Object.entries(SUMMARY).map(([title, select]) => [
      title,
      ...Object.values(SUMMARY_SIZES).map((sizes) => mean(select, sizes)),
    ]),
  );
}

/** A column for each runtime, with the median of its runs' means, and their spread if there are several. */
export function headlineTable(runs) {
  const runtimes = distinct(runs, 'runtime');
  const summary = (runtime, select) => {
    const means = runs.filter((run) => run.runtime === runtime).map((run) => meanOf(select(run.cases)));
    if (means.some(Number.isNaN))
      throw new Error(`A run on ${runtime} lacks headline cases. Add them with --resume.`);
    const spread = ` (${formatRatio(Math.min(...means))} to ${formatRatio(Math.max(...means))})`;
    return marked(median(means)) + (means.length > 1 ? spread : '');
  };
  return table(
    ['', ...runtimes],
    Object.entries(HEADLINE).map(([title, select]) => [
      title,
      ...runtimes.map((each) => summary(each, select)),
    ]),
  );
}

/**
 * A row for each peer, with our mean over it alone: at those main jobs that it can do, and as a map of each size. A user
 * picks one library, and not the best for each cell.
 */
export function peerTable(cases) {
  const columns = { 'The jobs of a set that it can do': cases.filter(({ suite }) => suite === 'main-jobs') };
  for (const size of [10, 1000, 100_000])
    columns[`A map of ${size.toLocaleString('en')}`] = mapOf(size)(cases);
  const cells = Object.values(columns).map((some) =>
    some.flatMap(({ headline, values }) => headline.flatMap((workload) => ratiosByLibrary(values[workload]))),
  );
  const mean = (column, name) =>
    geometricMean(column.filter(({ library }) => library === name).map(({ ratio }) => ratio));
  return table(
    ['', ...Object.keys(columns)],
    distinct(cells.flat(), 'library')
      .sort()
      .map((name) => [name, ...cells.map((column) => formatRatio(mean(column, name)))]),
  );
}

const marked = (ratio) =>
  +formatRatio(ratio) < CLEAR_LOSS ? `**${formatRatio(ratio)}**` : formatRatio(ratio);

function withUnit(workload, figure) {
  if (workload === 'bytes') return `${formatFigure(figure)}\u00a0B`;
  const [scale, unit] = figure < 1e3 ? [1, 'ns'] : figure < 1e6 ? [1e3, 'µs'] : [1e6, 'ms'];
  return `${formatFigure(figure / scale)}\u00a0${unit}`;
}

/** The ratio, and below it our own figure. */
function cell(workload, figures) {
  const { ours, peer, ratio } = standing(figures);
  return peer ? `${marked(ratio)}<br>${withUnit(workload, ours)}` : withUnit(workload, ours);
}

/** The library that is most often the best at a workload. */
function usualPeer(cases, workload) {
  const names = cases.map(({ values }) => standing(values[workload]).peer.split(' ')[0]).filter(Boolean);
  const wins = (name) => names.filter((other) => other === name).length;
  return names.toSorted((a, b) => wins(b) - wins(a))[0] ?? '';
}

/** A row for each workload, and a column for each case. */
export function tableByWorkload(cases) {
  const title = (each) =>
    ['size', 'kind', 'mode']
      .filter((field) => distinct(cases, field).length > 1)
      .map((field) => each[field].toLocaleString('en'))
      .join('<br>');
  const yardstickRows = (workload) =>
    YARDSTICKS.filter((name) => cases.some(({ values }) => name in values[workload])).map((name) => [
      `_${name}_`,
      ...cases.map(({ values }) =>
        name in values[workload] ? withUnit(workload, values[workload][name]) : '',
      ),
      '',
    ]);
  const rows = Object.keys(cases[0].values).flatMap((workload) => [
    [workload, ...cases.map(({ values }) => cell(workload, values[workload])), usualPeer(cases, workload)],
    ...yardstickRows(workload),
  ]);
  return table(['', ...cases.map(title), 'Best peer'], rows);
}

/** A row for each kind of key, and a column for each workload. */
export function tableByKind(cases) {
  const workloads = Object.keys(cases[0].values);
  const rows = cases.map(({ kind, values }) => [kind, ...workloads.map((name) => cell(name, values[name]))]);
  const peers = workloads.map((name) => [name, usualPeer(cases, name)]);
  const byPeer = [...new Set(peers.map(([, peer]) => peer))].map(
    (peer) => `${peer} at ${peers.flatMap(([name, best]) => (best === peer ? name : [])).join(', ')}`,
  );
  return `${table(['', ...workloads], rows)}\n\nThe best peer is most often ${byPeer.join('; ')}.`;
}
