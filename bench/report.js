// Writes docs/performance.md and its chart from saved results.
import { readFileSync, writeFileSync } from 'node:fs';
import { jobChart } from './charts.js';
import { assertPossible, formatRatio, medianCases } from './results.js';
import {
  headlineTable,
  jobTable,
  meanOf,
  meanTable,
  peerTable,
  tableByKind,
  tableByWorkload,
} from './tables.js';

const files = process.argv.slice(2);
if (files.length === 0) {
  console.error(`Usage: npm run bench:report -- FILE..., where each comes from "npm run bench -- --out FILE".
The headline is the median of the runs on each runtime. The other tables are for the first file's runtime.`);
  process.exit(2);
}
const runs = files.map((name) => JSON.parse(readFileSync(name, 'utf8')));
const [file] = files;
const [{ machine, runtime, versions, passes }] = runs;
for (const run of runs) {
  if (run.machine !== machine)
    throw new Error(`The runs are from two machines: ${machine}, and ${run.machine}.`);
  run.cases.forEach(assertPossible);
}
const cases = medianCases(runs);
const docs = (name) => new URL(`../docs/${name}`, import.meta.url);

function casesOf(suite) {
  const found = cases.filter((each) => each.suite === suite).sort((a, b) => a.size - b.size);
  if (found.length === 0)
    throw new Error(`${file} has no "${suite}" results. Add them with --suite ${suite} --resume.`);
  return found;
}

const folded = (title, text) => `<details>\n<summary>${title}</summary>\n\n${text}\n\n</details>`;

function tablesBySize(suite, tableOf) {
  const all = casesOf(suite);
  const section = (size) =>
    folded(`Every figure at ${size.toLocaleString('en')}`, tableOf(all.filter((each) => each.size === size)));
  return [...new Set(all.map(({ size }) => size))].map(section).join('\n\n');
}

// The template says {{name}} or {{name suite}}.
const FIELDS = {
  machine: () => machine,
  runtime: () => runtime,
  headline: () => headlineTable(runs),
  jobs: () => jobTable(casesOf('main-jobs')),
  passes: () => passes,
  versions: () =>
    Object.entries(versions)
      // Only the tests of the migration tables use it.
      .filter(([name]) => name !== 'splaytree')
      .map((entry) => entry.join(' '))
      .join(', '),
  mean: (suite) => formatRatio(meanOf(casesOf(suite))),
  means: (suite) => meanTable(casesOf(suite)),
  peers: (suite) => peerTable(casesOf(suite)),
  table: (suite) => folded('Every figure', tableByWorkload(casesOf(suite))),
  tables: (suite) => tablesBySize(suite, tableByWorkload),
  tablesByKind: (suite) => tablesBySize(suite, tableByKind),
};
const template = readFileSync(new URL('performance.template.md', import.meta.url), 'utf8');
writeFileSync(
  docs('performance.md'),
  template.replace(/\{\{(\w+) ?([\w-]*)\}\}/g, (_, name, suite) => FIELDS[name](suite)),
);
writeFileSync(docs('images/main-jobs.svg'), await jobChart(casesOf('main-jobs')));
