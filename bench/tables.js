// The tables of the performance pages, as Markdown.
import { OURS, YARDSTICKS } from './contenders/sets.js';
import { JOBS } from './suites/main-jobs.js';
import { heapOf, sizes as PROGRAM_SIZES } from './suites/programs.js';
import { formatFigure, formatRatio, geometricMean, ratiosByLibrary, standing } from './results.js';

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

const programsOf = (cases, size, mode) =>
  cases.filter((each) => each.suite === 'programs' && each.size === size && each.mode === mode);
const [SHORT_RUN, LONG_RUN] = PROGRAM_SIZES;

/** The ways in which the whole programs are run. */
export const PROGRAM_RUNS = {
  together: (cases) => programsOf(cases, LONG_RUN, 'mixed'),
  alone: (cases) => programsOf(cases, LONG_RUN, 'alone'),
  short: (cases) => programsOf(cases, SHORT_RUN, 'mixed'),
};

/** A row for each program, with our time and heap beside those of the library that is otherwise the fastest. */
export function programTable(cases) {
  const [[together], [alone]] = [PROGRAM_RUNS.together(cases), PROGRAM_RUNS.alone(cases)];
  const rows = together.headline.map((program) => {
    const { peer, ratio } = standing(together.values[program]);
    const costOf = (name) => {
      const [time, heap] = [program, heapOf(program)].map(
        (workload) => together.values[workload][name] / 1e6,
      );
      return `${Math.round(time)}\u00a0ms, ${heap.toFixed(1)}\u00a0MB`;
    };
    const ratios = [ratio, standing(alone.values[program]).ratio].map(formatRatio);
    return [program, costOf(OURS), `${costOf(peer)} (${peer.split(' ')[0]})`, ...ratios];
  });
  return table(['Program', 'This library', 'The fastest other', 'Times as fast', 'Run alone'], rows);
}

/** A row for each run, with the means of the whole programs on its runtime. */
export function runtimeTable(runs) {
  const rows = runs.map(({ runtime, cases }) => {
    const means = Object.values(PROGRAM_RUNS).map((select) => meanOf(select(cases)));
    if (means.some(Number.isNaN))
      throw new Error(`The run on ${runtime} lacks some programs. Add them with --resume.`);
    return [runtime, ...means.map(formatRatio)];
  });
  return table(
    ['', 'In one process', 'Each alone', `The first ${SHORT_RUN.toLocaleString('en')} steps`],
    rows,
  );
}

/**
 * A row for each peer, with our mean over it alone: at those main jobs that it can do, and as a map of each size. A user
 * picks one library, and not the best for each cell.
 */
export function peerTable(cases) {
  const columns = { 'The jobs of a set that it can do': cases.filter(({ suite }) => suite === 'main-jobs') };
  for (const size of [10, 1000, 100_000])
    columns[`A map of ${size.toLocaleString('en')}`] = cases.filter(
      (each) => each.suite === 'map' && each.size === size,
    );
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
