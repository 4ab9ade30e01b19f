import { parse, textMetrics, View } from 'vega';
import { compile } from 'vega-lite';
import { formatRatio } from './results.js';

// With no canvas to measure on, vega takes a letter to be 0.8 em wide, and would pad a chart for its longest name.
textMetrics.width = ({ fontSize }, text) => 0.52 * fontSize * String(text).length;

const CONFIG = {
  font: 'sans-serif',
  background: 'white',
  legend: { orient: 'bottom', labelFontSize: 13, titleFontSize: 13 },
  axis: { labelFontSize: 13, titleFontSize: 13 },
};
const COLOURS = ['#e08a00', '#2e9e6b', '#1f6feb'];
// With each name above its bars, a chart of this width fits a phone without being scaled down.
const WIDTH = 330;
const BAR_HEIGHT = 15;

/** A bar for each row and size, as SVG. `ratioOf(row, size)` gives its length, and `sizeTitle` says what a size counts. */
export function ratioChart(rows, sizes, ratioOf, sizeTitle) {
  const labels = sizes.map((size) => size.toLocaleString('en'));
  const values = rows.flatMap((name) =>
    sizes.map((size, i) => {
      const ratio = ratioOf(name, size);
      return {
        name,
        size: labels[i],
        ratio,
        label: formatRatio(ratio),
        labelAt: Math.max(ratio, 1),
        level: 1,
      };
    }),
  );
  const ratios = values.map(({ ratio }) => ratio);
  // The right side has room for the longest bar's label.
  const domain = [Math.min(0.5, ...ratios) * 0.9, Math.max(...ratios) * 1.4];
  const x = {
    field: 'ratio',
    type: 'quantitative',
    scale: { type: 'log', domain, nice: false },
    axis: {
      values: [0.25, 0.5, 1, 2, 4, 8],
      format: '~r',
      title: 'times as fast as the best peer',
    },
  };
  const row = { y: { field: 'size', sort: labels, axis: null } };
  const color = { field: 'size', title: sizeTitle, scale: { domain: labels, range: COLOURS } };
  const layer = [
    { mark: 'bar', encoding: { ...row, x, x2: { field: 'level' }, color } },
    {
      mark: { type: 'text', align: 'left', dx: 4, fontSize: 12 },
      encoding: { ...row, x: { ...x, field: 'labelAt' }, text: { field: 'label' } },
    },
    { mark: 'rule', encoding: { x: { datum: 1, type: 'quantitative' } } },
  ];
  const { spec } = compile({
    data: { values },
    facet: {
      row: {
        field: 'name',
        sort: rows,
        title: null,
        header: {
          labelOrient: 'top',
          labelAnchor: 'start',
          labelFontSize: 13,
          labelPadding: 2,
          labelLimit: 0,
        },
      },
    },
    spacing: 6,
    spec: { width: WIDTH, height: BAR_HEIGHT * sizes.length, layer },
    config: CONFIG,
  });
  return new View(parse(spec), { renderer: 'none' }).toSVG();
}
