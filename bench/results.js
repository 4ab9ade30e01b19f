// A case is { suite, kind, size, mode, values: { workload: { contender: figure } } }. Lower figures are better.
import { BASELINE, FENWICK, LIMIT, OURS } from './contenders/sets.js';

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

export function geometricMean(numbers) {
  return Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);
}

/** Our figure beside the best peer's. A ratio above 1 is a win. */
export function standing(figures) {
  const peers = Object.entries(figures).filter(([name]) => ![OURS, BASELINE, LIMIT, FENWICK].includes(name));
  const [peer, best] = peers.sort((a, b) => a[1] - b[1])[0] ?? ['', NaN];
  return {
    ours: figures[OURS],
    peer,
    best,
    ratio: best / figures[OURS],
    limit: figures[LIMIT] ?? figures[FENWICK],
    baselineRatio: best / figures[BASELINE],
  };
}

export function formatFigure(value) {
  if (!Number.isFinite(value)) return '';
  return value.toLocaleString('en', {
    maximumFractionDigits: value < 100 ? 1 : 0,
    minimumFractionDigits: +(value < 100),
  });
}

export const formatRatio = (ratio) => (Number.isFinite(ratio) ? ratio.toFixed(ratio < 10 ? 2 : 0) : '');

export const titleOf = ({ suite, kind, size, mode }) =>
  `${suite}, ${size.toLocaleString('en')} ${kind}, ${mode}`;
