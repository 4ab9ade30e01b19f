// The tables of docs/performance.md, as Markdown.
import { formatFigure, formatRatio, geometricMean, standing } from './results.js';
import { headline } from './suites/set.js';

const SHORT_NAMES = {
  'sorted-btree': 'b',
  'js-sdsl': 's',
  'functional-red-black-tree': 'f',
  'data-structure-typed': 'd',
  'sonic-forest': 'a',
  denque: 'q',
};

export const legend = Object.entries(SHORT_NAMES)
  .map(([name, letter]) => `${letter} = ${name}`)
  .join(', ');

export const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

export const meanOf = ({ values }) =>
  geometricMean(headline.map((workload) => standing(values[workload]).ratio));

function cell(figures) {
  const { ours, best, peer, ratio } = standing(figures);
  const shown = ratio < 0.995 ? `**${formatRatio(ratio)}**` : formatRatio(ratio);
  return `${shown} (${formatFigure(ours)} / ${formatFigure(best)} ${SHORT_NAMES[peer.split(' ')[0]]})`;
}

/** A row for each workload, and a column for each case's kind of key. */
export function caseTable(cases) {
  const rows = Object.keys(cases[0].values).map((workload) => [
    workload,
    ...cases.map(({ values }) => cell(values[workload])),
  ]);
  return table(['', ...cases.map(({ kind }) => kind)], rows);
}

/** The geometric means, with how many of the twelve workloads fall below `floor(size)`. */
export function meanTable(groups, floor) {
  const summary = (benchCase) => {
    const short = headline.filter(
      (workload) => standing(benchCase.values[workload]).ratio < floor(benchCase.size),
    );
    return `${formatRatio(meanOf(benchCase))} (${short.length} short)`;
  };
  const rows = groups.map((cases) => [
    cases[0].size.toLocaleString('en'),
    cases[0].mode,
    ...cases.map(summary),
  ]);
  return table(['keys', 'mode', ...groups[0].map(({ kind }) => kind)], rows);
}

/** Our figure beside the sorted array's, for the workloads that it can do. */
export function limitTable(cases) {
  const pair = ({ ours, limit }) => `${formatFigure(ours)} / ${formatFigure(limit)}`;
  const rows = headline
    .filter((workload) => standing(cases[0].values[workload]).limit)
    .map((workload) => [workload, ...cases.map(({ values }) => pair(standing(values[workload])))]);
  return table(['', ...cases.map(({ kind }) => kind)], rows);
}
