// The tables of docs/performance.md, as Markdown.
import { formatFigure, formatRatio, geometricMean, median, ratiosByLibrary, standing } from './results.js';

const SHORT_NAMES = {
  'sorted-btree': 'b',
  'js-sdsl': 's',
  'functional-red-black-tree': 'f',
  'data-structure-typed': 'd',
  'sonic-forest': 'a',
  '@flatten-js/interval-tree': 'i',
  'node-interval-tree': 'n',
  denque: 'q',
  loop: 'l',
  drange: 'r',
  'multi-integer-range': 'm',
  array: 'y',
  list: 't',
  immutable: 'u',
};

export const legend = Object.entries(SHORT_NAMES)
  .map(([name, letter]) => `${letter} = ${name}`)
  .join(', ');

const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
const distinct = (cases, field) => [...new Set(cases.map((each) => each[field]))];

/** The workloads that make a case's mean, from the lowest ratio up. */
export function ratiosOf({ headline, values }) {
  return headline
    .map((workload) => ({ workload, ratio: standing(values[workload]).ratio }))
    .sort((a, b) => a.ratio - b.ratio);
}

export const meanOf = (cases) => geometricMean(cases.flatMap(ratiosOf).map(({ ratio }) => ratio));

const mapOf = (size) => (each) => each.suite === 'map' && each.size === size;
const HEADLINE = {
  '`OrderedMap`, eleven kinds of key, 10 entries': mapOf(10),
  'at 1,000 entries': mapOf(1000),
  'at 100,000 entries': mapOf(100_000),
  'records under a comparer of your own, all sizes': ({ suite, kind }) =>
    suite === 'map' && kind === 'own comparer',
  '`OrderedSet`, four kinds of key, 100,000 items': ({ suite, size, mode }) =>
    suite === 'set' && size === 100_000 && mode === 'alone',
};

/** A column for each runtime, with the median of its runs' means, and their spread if there are several. */
export function headlineTable(runs) {
  const runtimes = distinct(runs, 'runtime');
  const summary = (runtime, matches) => {
    const means = runs
      .filter((run) => run.runtime === runtime)
      .map((run) => meanOf(run.cases.filter(matches)));
    if (means.some(Number.isNaN))
      throw new Error(`A run on ${runtime} lacks headline cases. Add them with --resume.`);
    const spread = ` (${formatRatio(Math.min(...means))} to ${formatRatio(Math.max(...means))})`;
    return formatRatio(median(means)) + (means.length > 1 ? spread : '');
  };
  return table(
    ['', ...runtimes],
    Object.entries(HEADLINE).map(([title, matches]) => [
      title,
      ...runtimes.map((each) => summary(each, matches)),
    ]),
  );
}

/** A row for each peer, with our mean over it at each size. A user picks one library, and not the best for each cell. */
export function peerTable(cases) {
  const sizes = distinct(cases, 'size');
  const cells = cases.flatMap(({ size, headline, values }) =>
    headline.flatMap((workload) => ratiosByLibrary(values[workload]).map((each) => ({ size, ...each }))),
  );
  const mean = (library, size) =>
    geometricMean(
      cells.filter((each) => each.library === library && each.size === size).map(({ ratio }) => ratio),
    );
  return table(
    ['', ...sizes.map((size) => size.toLocaleString('en'))],
    distinct(cells, 'library').map((library) => [
      library,
      ...sizes.map((size) => formatRatio(mean(library, size))),
    ]),
  );
}

function cell(figures) {
  const { ours, best, peer, ratio, limit } = standing(figures);
  if (!peer) return formatFigure(ours);
  const shown = ratio < 0.995 ? `**${formatRatio(ratio)}**` : formatRatio(ratio);
  const times = `${formatFigure(ours)} / ${formatFigure(best)} ${SHORT_NAMES[peer.split(' ')[0]]}`;
  return `${shown} (${times}${limit ? `; limit ${formatFigure(limit)}` : ''})`;
}

/** A row for each workload, and a column for each case. */
export function tableByWorkload(cases) {
  const title = ({ kind, size, mode }) =>
    [size.toLocaleString('en'), kind, ...(distinct(cases, 'mode').length > 1 ? [mode] : [])].join(', ');
  const rows = Object.keys(cases[0].values).map((workload) => [
    workload,
    ...cases.map(({ values }) => cell(values[workload])),
  ]);
  return table(['', ...cases.map(title)], rows);
}

/** A row for each kind of key, and a column for each workload. */
export function tableByKind(cases) {
  const workloads = Object.keys(cases[0].values);
  return table(
    ['', ...workloads],
    cases.map(({ kind, values }) => [kind, ...workloads.map((name) => cell(values[name]))]),
  );
}

/** For each kind and size, the mean and the worst workload. */
export function meanTable(cases) {
  const sizes = distinct(cases, 'size');
  const summary = (kind, size) => {
    const matching = cases.filter(
      (each) => each.kind === kind && each.size === size && each.mode === 'alone',
    );
    if (matching.length === 0) return '';
    const [{ workload, ratio }] = ratiosOf(matching[0]);
    return `${formatRatio(meanOf(matching))} (${workload} ${formatRatio(ratio)})`;
  };
  const rows = distinct(cases, 'kind').map((kind) => [kind, ...sizes.map((size) => summary(kind, size))]);
  return table(['', ...sizes.map((size) => size.toLocaleString('en'))], rows);
}
