import { parse, View } from 'vega';
import { compile } from 'vega-lite';
import { LIMIT, OURS } from './contenders/sets.js';
import { standing } from './results.js';
import { headline, kinds } from './suites/set.js';

const CONFIG = { font: 'sans-serif', background: 'white', legend: { orient: 'bottom', title: null } };
const COLOURS = ['#1f6feb', '#2e9e6b', '#e08a00', '#b0379a'];

const render = (spec) =>
  new View(parse(compile({ ...spec, config: CONFIG }).spec), { renderer: 'none' }).toSVG();

/** The ratio on each of the twelve workloads, for set cases of one size and mode. */
export function ratioChart(cases, title) {
  const values = cases.flatMap(({ kind, values }) =>
    headline.map((workload) => ({ kind, workload, ratio: standing(values[workload]).ratio, level: 1 })),
  );
  const x = {
    field: 'ratio',
    type: 'quantitative',
    scale: { type: 'log', nice: false, padding: 10 },
    axis: {
      values: [0.1, 0.2, 0.5, 1, 2, 5, 10, 20],
      format: '~r',
      title: 'times as fast as the best peer (left of 1 is a loss)',
    },
  };
  const bars = {
    x,
    x2: { field: 'level' },
    y: { field: 'workload', sort: headline, title: null },
    yOffset: { field: 'kind', sort: kinds },
    color: { field: 'kind', scale: { domain: kinds, range: COLOURS } },
  };
  return render({
    title,
    width: 520,
    height: 440,
    data: { values },
    layer: [
      { mark: 'bar', encoding: bars },
      { mark: 'rule', encoding: { x: { datum: 1, type: 'quantitative' } } },
    ],
  });
}

/** Time against size, for set cases of one mode. */
export function sizeChart(cases, workloads, title) {
  const series = [OURS, 'best peer', LIMIT];
  const values = cases.flatMap(({ kind, size, values }) =>
    workloads.flatMap((workload) => {
      const { ours, best, limit } = standing(values[workload]);
      return [ours, best, limit].map((time, i) => ({ kind, size, workload, time, series: series[i] }));
    }),
  );
  const sizes = [...new Set(cases.map(({ size }) => size))];
  return render({
    title,
    width: 140,
    height: 120,
    data: { values: values.filter(({ time }) => time > 0) },
    mark: { type: 'line', point: true },
    encoding: {
      column: { field: 'kind', sort: kinds, title: null },
      row: { field: 'workload', sort: workloads, title: null },
      x: {
        field: 'size',
        type: 'quantitative',
        scale: { type: 'log' },
        axis: { values: sizes, format: '~s', title: 'keys' },
      },
      y: { field: 'time', type: 'quantitative', scale: { type: 'log' }, axis: { title: 'ns', tickCount: 3 } },
      color: { field: 'series', scale: { domain: series, range: [COLOURS[0], COLOURS[2], '#999'] } },
    },
  });
}
