import { parse, View } from 'vega';
import { compile } from 'vega-lite';
import { formatRatio } from './results.js';
import { JOBS } from './suites/main-jobs.js';
import { meanOfJob } from './tables.js';

const CONFIG = {
  font: 'sans-serif',
  background: 'white',
  legend: { orient: 'bottom', labelFontSize: 13, titleFontSize: 13 },
  axis: { labelFontSize: 13, titleFontSize: 13 },
};
const COLOURS = ['#e08a00', '#2e9e6b', '#1f6feb'];

/** The mean ratio for each main job and size, as SVG. */
export function jobChart(cases) {
  const sizes = [...new Set(cases.map(({ size }) => size))];
  const labels = sizes.map((size) => size.toLocaleString('en'));
  const values = Object.keys(JOBS).flatMap((job) =>
    sizes.map((size, i) => {
      const ratio = meanOfJob(cases, job, size);
      return {
        job,
        size: labels[i],
        ratio,
        label: formatRatio(ratio),
        labelAt: Math.max(ratio, 1),
        level: 1,
      };
    }),
  );
  const x = {
    field: 'ratio',
    type: 'quantitative',
    scale: { type: 'log', domain: [0.2, 8], nice: false },
    axis: {
      values: [0.25, 0.5, 1, 2, 4, 8],
      format: '~r',
      title: 'times as fast as the best peer (left of 1 is slower)',
    },
  };
  const row = {
    // A job's name goes on two lines.
    y: {
      field: 'job',
      sort: Object.keys(JOBS),
      title: null,
      axis: {
        labelExpr: "split(replace(datum.label, / (with|through|and) /, '|$1 '), '|')",
        labelLimit: 0,
        ticks: false,
        labelPadding: 8,
      },
    },
    yOffset: { field: 'size', sort: labels },
  };
  const color = { field: 'size', title: 'items in the set', scale: { domain: labels, range: COLOURS } };
  const layer = [
    { mark: 'bar', encoding: { ...row, x, x2: { field: 'level' }, color } },
    {
      mark: { type: 'text', align: 'left', dx: 4, fontSize: 12 },
      encoding: { ...row, x: { ...x, field: 'labelAt' }, text: { field: 'label' } },
    },
    { mark: 'rule', encoding: { x: { datum: 1, type: 'quantitative' } } },
  ];
  const { spec } = compile({ width: 380, height: 260, data: { values }, layer, config: CONFIG });
  return new View(parse(spec), { renderer: 'none' }).toSVG();
}
