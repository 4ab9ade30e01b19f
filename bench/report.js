// Writes the performance pages, their charts and the README's speeds, from the runs in bench/results.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { ratioChart } from './charts.js';
import { NATIVE_SET } from './contenders/sets.js';
import { assertPossible, formatRatio, standing } from './results.js';
import { JOBS } from './suites/main-jobs.js';
import {
  distinct,
  meanOf,
  meanOfJob,
  peerTable,
  PROGRAM_RUNS,
  programTable,
  runtimeTable,
  tableByKind,
  tableByWorkload,
} from './tables.js';

const path = (name) => new URL(name, import.meta.url);
const read = (name) => readFileSync(path(name), 'utf8');

// The run with the most cases comes first. All but the table of runtimes are for its runtime.
const runs = readdirSync(path('results'))
  .sort()
  .map((name) => JSON.parse(read(`results/${name}`)))
  .sort((a, b) => b.cases.length - a.cases.length);
const [{ machine, runtime, versions, passes, cases }] = runs;
for (const run of runs) {
  if (run.machine !== machine)
    throw new Error(`The runs are from two machines: ${machine}, and ${run.machine}. Delete the older ones.`);
  run.cases.forEach(assertPossible);
}

function casesOf(suite) {
  const found = cases.filter((each) => each.suite === suite).sort((a, b) => a.size - b.size);
  if (found.length === 0)
    throw new Error(`The longest run has no "${suite}" results. Add them with --suite ${suite} --resume.`);
  return found;
}

function tablesBySize(suite, tableOf) {
  const all = casesOf(suite);
  const section = (size) =>
    `### At ${size.toLocaleString('en')}\n\n${tableOf(all.filter((each) => each.size === size))}`;
  return distinct(all, 'size').map(section).join('\n\n');
}

/** The figures of a suite's workloads whose names contain some text, in all its cases. */
const figuresOf = (suite, text) =>
  casesOf(suite).flatMap(({ values }) =>
    Object.keys(values).flatMap((name) => (name.includes(text) ? values[name] : [])),
  );

/** The lowest and the highest of some factors, to two digits. */
const spreadOf = (factors) =>
  [Math.min(...factors), Math.max(...factors)].map((each) => +each.toPrecision(2)).join(' to ');

// A template says {{name}}, {{name suite}} or {{name suite workload}}.
const FIELDS = {
  machine: () => machine,
  runtime: () => runtime,
  programs: () => programTable(cases),
  runtimes: () => runtimeTable(runs),
  meanOfPrograms: (way) => formatRatio(meanOf(PROGRAM_RUNS[way](cases))),
  meanOfJob: (size, job) => formatRatio(meanOfJob(cases, job, Number(size))),
  peers: () => peerTable(cases),
  passes: () => passes,
  versions: () =>
    Object.entries(versions)
      // Only the tests of the migration tables use it.
      .filter(([name]) => name !== 'splaytree')
      .map((entry) => entry.join(' '))
      .join(', '),
  mean: (suite) => formatRatio(meanOf(casesOf(suite))),
  meanOfKind: (suite, kind) => formatRatio(meanOf(casesOf(suite).filter((each) => each.kind === kind))),
  table: (suite) => tableByWorkload(casesOf(suite)),
  tables: (suite) => tablesBySize(suite, tableByWorkload),
  tablesByKind: (suite) => tablesBySize(suite, tableByKind),
  nativeLead: (suite, text) =>
    spreadOf(figuresOf(suite, text).flatMap((figures) => standing(figures).ours / figures[NATIVE_SET] || [])),
};
const filled = (text) =>
  text.replace(/\{\{(\w+) ?([\w-]*) ?(.*?)\}\}/g, (_, name, suite, workload) =>
    FIELDS[name](suite, workload),
  );

for (const page of ['performance', 'benchmark-results'])
  writeFileSync(path(`../docs/${page}.md`), filled(read(`${page}.template.md`)));

// The README's part lies between two comments.
const readme = read('../README.md').replace(
  /(<!-- speeds -->\n).*(\n<!-- end -->)/s,
  (_, start, end) => `${start}\n${filled(read('speeds.template.md'))}${end}`,
);
const style = { ...(await resolveConfig(path('../README.md'))), parser: 'markdown' };
writeFileSync(path('../README.md'), await format(readme, style));

const [jobs, maps] = [casesOf('main-jobs'), casesOf('map')];
const CHARTS = {
  'main-jobs': ratioChart(
    Object.keys(JOBS),
    distinct(jobs, 'size'),
    (job, size) => meanOfJob(jobs, job, size),
    'items',
  ),
  map: ratioChart(
    distinct(maps, 'kind'),
    distinct(maps, 'size'),
    (kind, size) => meanOf(maps.filter((each) => each.kind === kind && each.size === size)),
    'entries',
  ),
};
for (const [name, chart] of Object.entries(CHARTS))
  writeFileSync(path(`../docs/images/${name}.svg`), await chart);
