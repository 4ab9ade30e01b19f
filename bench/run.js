import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { BASELINE } from './contenders/sets.js';
import { measureCase } from './measure.js';
import { formatFigure, formatRatio, geometricMean, standing, titleOf } from './results.js';

const SUITES = [
  'programs',
  'main-jobs',
  'many-sets',
  'map',
  'alphabetical',
  'scripts',
  'map-extras',
  'set',
  'multiset',
  'multimap',
  'value-map',
  'summary',
  'intervals',
  'queue',
  'ranges',
  'list',
];
const FILTERS = ['suite', 'kind', 'size', 'mode', 'workload', 'contender'];
const USAGE = `Usage: npm run bench -- [options]
  with no options: the whole programs, the main jobs, the map, and the set at 100,000 keys
  --long       every suite, size and mode
  --${FILTERS.join(', --')} A,B   only these (a workload or contender by part of its name)
  --passes N   how many turns each contender takes at a workload (4)
  --quick      three passes at 100,000 keys
  --smoke      one pass at 1,000 keys, only to see that everything runs and agrees
  --baseline FILE   also measure another build, given by its dist/index.js
  --out FILE   save the results as JSON; those in bench/results are read by "npm run bench:report"
  --resume     keep the cases that FILE has, and measure the rest`;

function fail(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function readOptions() {
  const options = Object.fromEntries([
    ...[...FILTERS, 'passes', 'out', 'baseline'].map((name) => [name, { type: 'string' }]),
    ...['long', 'quick', 'smoke', 'resume', 'help'].map((name) => [name, { type: 'boolean' }]),
  ]);
  try {
    return parseArgs({ options }).values;
  } catch (error) {
    return fail(error.message);
  }
}

const options = readOptions();
if (options.help) {
  console.log(USAGE);
  process.exit(0);
}
if (options.resume && !options.out) fail('--resume needs --out FILE.');
const passes = Number(options.passes ?? (options.smoke ? 1 : options.quick ? 3 : 4));
const time = options.smoke ? 0 : 15;
const isShort = !options.long && !options.smoke && !options.suite;
const baseline = options.baseline && pathToFileURL(options.baseline).href;
const only = (filter, names, matches = (name, wanted) => name === wanted) =>
  names.filter((name) => options[filter]?.split(',').some((wanted) => matches(name, wanted)) ?? true);
const contains = (name, wanted) => name.includes(wanted);

async function planCases() {
  const cases = [];
  const chosenSizes =
    options.size?.split(',').map(Number) ?? (options.smoke ? [1000] : options.quick && [100_000]);
  for (const suite of only('suite', SUITES)) {
    const definition = await import(`./suites/${suite}.js`);
    if (isShort && !definition.isInShortRun) continue;
    const { sizes, modes } = { ...definition, ...(isShort && definition.short) };
    const workloads = only('workload', Object.keys(definition.workloads), contains);
    const contenders = only('contender', Object.keys(definition.contenders), contains);
    if (workloads.length === 0 || contenders.length === 0) continue;
    if (
      baseline &&
      ['programs', 'map', 'alphabetical', 'scripts', 'set', 'multiset', 'ranges'].includes(suite)
    )
      contenders.push(BASELINE);
    for (const size of chosenSizes || sizes) {
      for (const mode of only('mode', options.mode ? definition.modes : modes)) {
        for (const kind of only('kind', definition.kinds)) {
          cases.push({
            suite,
            kind,
            size,
            mode,
            contenders,
            workloads,
            baseline,
            headline: definition.headline,
            keepsBestTurn: definition.keepsBestTurn,
          });
        }
      }
    }
  }
  return cases;
}

function print(benchCase, values) {
  const row = (name, ours, best, ratio, peer) =>
    console.log(`  ${name.padEnd(36)}${ours.padStart(13)}${best.padStart(13)}${ratio.padStart(7)}  ${peer}`);
  const beside = (ratio) => (Number.isFinite(ratio) ? `(baseline ${formatRatio(ratio)}) ` : '');
  console.log(titleOf(benchCase));
  row('ns, or bytes', 'ours', 'best peer', 'ratio', '');
  for (const [workload, figures] of Object.entries(values)) {
    const { ours, best, ratio, peer, baselineRatio } = standing(figures);
    row(workload, formatFigure(ours), formatFigure(best), formatRatio(ratio), beside(baselineRatio) + peer);
  }
  if (benchCase.headline?.every((workload) => workload in values)) {
    const mean = (field) =>
      geometricMean(benchCase.headline.map((workload) => standing(values[workload])[field]));
    row('geometric mean', '', '', formatRatio(mean('ratio')), beside(mean('baselineRatio')));
  }
}

function describeRun(milliseconds) {
  const manifest = (path) =>
    JSON.parse(readFileSync(new URL(`${path}/package.json`, import.meta.url), 'utf8'));
  const names = Object.keys(manifest('.').dependencies).filter((name) => !/^(@?ordered|vega)/.test(name));
  return {
    machine: `${cpus()[0].model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`,
    runtime: process.versions.bun ? `Bun ${process.versions.bun}` : `Node ${process.versions.node}`,
    versions: Object.fromEntries(names.map((name) => [name, manifest(`node_modules/${name}`).version])),
    passes,
    minutes: milliseconds / 60_000,
  };
}

const here = describeRun(0);
const earlier =
  options.resume && existsSync(options.out)
    ? JSON.parse(readFileSync(options.out, 'utf8'))
    : { ...here, cases: [] };
// Times from two machines must not meet in one table or chart.
if (earlier.machine !== here.machine || earlier.runtime !== here.runtime)
  fail(
    `${options.out} was measured on ${earlier.machine}, ${earlier.runtime}. Start again without --resume.`,
  );
const started = Date.now() - earlier.minutes * 60_000;
const cases = await planCases();
if (cases.length === 0 || !(passes >= 1)) fail('Nothing matches these options.');
const results = earlier.cases;
for (const [index, benchCase] of cases.entries()) {
  if (results.some((result) => titleOf(result) === titleOf(benchCase))) continue;
  const seconds = Math.round((Date.now() - started) / 1000);
  console.error(`[${seconds} s] case ${index + 1} of ${cases.length}: ${titleOf(benchCase)}`);
  const { suite, kind, size, mode } = benchCase;
  const measure = (await import(`./suites/${suite}.js`)).measureCase ?? measureCase;
  const values = await measure(benchCase, passes, time);
  results.push({ suite, kind, size, mode, headline: benchCase.headline, values });
  if (!options.smoke) print(benchCase, values);
  // Saved after each case, so that an interrupted run keeps what it has measured.
  if (options.out)
    writeFileSync(options.out, JSON.stringify({ ...describeRun(Date.now() - started), cases: results }));
}
console.log(`All contenders agree in ${cases.length} cases.`);
