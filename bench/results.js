// A case is { suite, kind, size, mode, values: { workload: { contender: figure } } }. Lower figures are better.
import { BASELINE, OURS, YARDSTICKS } from './contenders/sets.js';

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

export function geometricMean(numbers) {
  return Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);
}

/** The peers' names and figures, best first. */
const peersOf = (figures) =>
  Object.entries(figures)
    .filter(([name]) => ![OURS, BASELINE, ...YARDSTICKS].includes(name))
    .sort((a, b) => a[1] - b[1]);

/** Our ratio to each library, at the best of its settings. A setting follows the name, after a space. */
export function ratiosByLibrary(figures) {
  const best = new Map(
    peersOf(figures)
      .reverse()
      .map(([name, figure]) => [name.split(' ')[0], figure]),
  );
  return [...best].map(([library, figure]) => ({ library, ratio: figure / figures[OURS] }));
}

/** Our figure beside the best peer's. A ratio above 1 is a win. */
export function standing(figures) {
  const [peer, best] = peersOf(figures)[0] ?? ['', NaN];
  return {
    ours: figures[OURS],
    peer,
    best,
    ratio: best / figures[OURS],
    baselineRatio: best / figures[BASELINE],
  };
}

// The fewest bytes in which an item of each suite could be held: a word for it, and one more for a value.
const LEAST_BYTES = { map: 16, multimap: 8, 'value-map': 16, set: 8, list: 8 };

/** Throws for a figure that cannot be true, so that none is published. */
export function assertPossible(benchCase) {
  for (const [workload, figures] of Object.entries(benchCase.values)) {
    const least = (workload === 'bytes' && LEAST_BYTES[benchCase.suite]) || 0;
    for (const [contender, figure] of Object.entries(figures)) {
      if (Number.isFinite(figure) && figure > 0 && figure >= least) continue;
      throw new Error(
        `${titleOf(benchCase)}: ${contender} cannot take ${figure} for ${workload}. Measure that case again.`,
      );
    }
  }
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
