import { parse, View } from 'vega';
import { compile } from 'vega-lite';
import { meanOf } from './tables.js';

const CONFIG = { font: 'sans-serif', background: 'white', legend: { orient: 'bottom' } };
const COLOURS = ['#e08a00', '#2e9e6b', '#1f6feb'];

/** The mean ratio for each kind of key and size, as SVG. */
export function meanChart(cases, title) {
  const values = cases.map((each) => ({
    kind: each.kind,
    size: each.size.toLocaleString('en'),
    ratio: meanOf([each]),
    level: 1,
  }));
  const [kinds, sizes] = ['kind', 'size'].map((field) => [...new Set(values.map((each) => each[field]))]);
  const bars = {
    x: {
      field: 'ratio',
      type: 'quantitative',
      scale: { type: 'log', domain: [0.4, 2.5], nice: false },
      axis: {
        values: [0.5, 0.7, 1, 1.4, 2],
        format: '~r',
        title: 'times as fast as the best peer (left of 1 is a loss)',
      },
    },
    x2: { field: 'level' },
    y: { field: 'kind', sort: kinds, title: null },
    yOffset: { field: 'size', sort: sizes },
    color: { field: 'size', title: 'entries in the map', scale: { domain: sizes, range: COLOURS } },
  };
  const layer = [
    { mark: 'bar', encoding: bars },
    { mark: 'rule', encoding: { x: { datum: 1, type: 'quantitative' } } },
  ];
  const { spec } = compile({ title, width: 520, height: 300, data: { values }, layer, config: CONFIG });
  return new View(parse(spec), { renderer: 'none' }).toSVG();
}
