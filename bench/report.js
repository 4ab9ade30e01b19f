// Writes docs/performance.md and its charts from the results of a full run.
import { readFileSync, writeFileSync } from 'node:fs';
import { ratioChart, sizeChart } from './charts.js';
import { kinds } from './suites/set.js';
import { caseTable, legend, limitTable, meanTable } from './tables.js';

const [file] = process.argv.slice(2);
if (!file) {
  console.error('Usage: npm run bench:report -- FILE, where FILE comes from "npm run bench -- --out FILE".');
  process.exit(2);
}
const { machine, node, versions, passes, minutes, cases } = JSON.parse(readFileSync(file, 'utf8'));
// A run resumed under filters holds its cases in any order.
cases.sort(
  (a, b) => a.size - b.size || a.mode.localeCompare(b.mode) || kinds.indexOf(a.kind) - kinds.indexOf(b.kind),
);
const docs = (name) => new URL(`../docs/${name}`, import.meta.url);

/** A suite's cases, in groups of one size and mode. */
function groupsOf(suite) {
  const groups = {};
  for (const each of cases) if (each.suite === suite) (groups[`${each.size} ${each.mode}`] ??= []).push(each);
  return Object.values(groups);
}

function tablesOf(suite) {
  const groups = groupsOf(suite);
  const heading = ([{ size, mode }]) =>
    groups.length > 1 ? `### ${size.toLocaleString('en')} keys, ${mode}\n\n` : '';
  return groups.map((group) => heading(group) + caseTable(group)).join('\n\n');
}

const mixed = cases.filter(({ suite, mode }) => suite === 'set' && mode === 'mixed');
const middle = mixed.filter(({ size }) => size === 100_000);
const fields = {
  limits: limitTable(middle),
  machine,
  node,
  passes,
  minutes: Math.round(minutes),
  legend,
  versions: Object.entries(versions)
    .map((entry) => entry.join(' '))
    .join(', '),
  means: meanTable(groupsOf('set'), (size) => (size < 100_000 ? 1 : 1.3)),
};
const template = readFileSync(new URL('performance.template.md', import.meta.url), 'utf8');
writeFileSync(
  docs('performance.md'),
  template.replace(/\{\{(\w+)\}\}/g, (_, name) => fields[name] ?? tablesOf(name)),
);

writeFileSync(docs('images/ratios.svg'), await ratioChart(middle, 'OrderedSet, 100,000 keys, mixed mode'));
writeFileSync(
  docs('images/sizes.svg'),
  await sizeChart(mixed, ['random add', 'floor', 'at'], 'Time for one operation, mixed mode'),
);
