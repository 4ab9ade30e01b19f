import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { OURS } from './contenders/sets.js';
import { formatFigure, formatRatio, geometricMean, median, standing, titleOf } from './results.js';

const SUITES = ['set', 'tiny', 'algebra', 'map', 'multiset', 'queue'];
const FILTERS = ['suite', 'kind', 'size', 'mode', 'workload', 'contender'];
const USAGE = `Usage: npm run bench -- [options]
  --${FILTERS.join(', --')} A,B   only these (a workload or contender by part of its name)
  --passes N   how many turns each contender takes (3)
  --quick      one pass at 100,000 keys
  --smoke      one pass at 1,000 keys, only to see that everything runs and agrees
  --out FILE   save the results as JSON, for "npm run bench:report"`;
// A peer this many times slower than the best one cannot become the best, so it sits out the later passes.
const OUT_OF_REACH = 1.6;

function fail(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function readOptions() {
  const options = Object.fromEntries([
    ...[...FILTERS, 'passes', 'out'].map((name) => [name, { type: 'string' }]),
    ...['quick', 'smoke', 'help'].map((name) => [name, { type: 'boolean' }]),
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
const passes = Number(options.passes ?? (options.quick || options.smoke ? 1 : 3));
const time = options.smoke ? 0 : 90;
const only = (filter, names, matches = (name, wanted) => name === wanted) =>
  names.filter((name) => options[filter]?.split(',').some((wanted) => matches(name, wanted)) ?? true);
const contains = (name, wanted) => name.includes(wanted);

async function planCases() {
  const cases = [];
  const chosenSizes = options.size?.split(',').map(Number) ?? (options.smoke ? [1000] : options.quick && [100_000]);
  for (const suite of only('suite', SUITES)) {
    const definition = await import(`./suites/${suite}.js`);
    const workloads = only('workload', Object.keys(definition.workloads), contains);
    const contenders = only('contender', Object.keys(definition.contenders), contains);
    if (workloads.length === 0 || contenders.length === 0) continue;
    for (const size of chosenSizes || definition.sizes) {
      for (const mode of only('mode', definition.modes)) {
        for (const kind of only('kind', definition.kinds)) {
          const samples = Object.fromEntries(workloads.map((workload) => [workload, {}]));
          cases.push({ suite, kind, size, mode, headline: definition.headline, contenders, samples, checksums: {} });
        }
      }
    }
  }
  return cases;
}

const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([k, v]) => [k, change(v)]));
const valuesOf = ({ samples }) => mapValues(samples, (byContender) => mapValues(byContender, median));

function takeTurn(benchCase, contender, pass) {
  const { suite, kind, size, mode, samples, checksums } = benchCase;
  const values = valuesOf(benchCase);
  const isWorthRepeating = (workload) =>
    workload !== 'bytes' &&
    (contender === OURS || values[workload][contender] < standing(values[workload]).best * OUT_OF_REACH);
  const workloads = Object.keys(samples).filter((workload) => pass === 0 || isWorthRepeating(workload));
  if (workloads.length === 0) return;
  const job = JSON.stringify({ suite, contender, kind, size, mode, workloads, time });
  const worker = fileURLToPath(new URL('worker.js', import.meta.url));
  const output = execFileSync(process.execPath, ['--expose-gc', '--max-old-space-size=8192', worker, job]);
  for (const [workload, { value, checksum }] of Object.entries(JSON.parse(output))) {
    (samples[workload][contender] ??= []).push(value);
    const first = (checksums[workload] ??= { contender, checksum });
    if (first.checksum !== checksum) {
      throw new Error(`${titleOf(benchCase)}, ${workload}: ${contender} gave ${checksum}, but ${first.contender} gave ${first.checksum}.`);
    }
  }
}

function print(benchCase) {
  const values = valuesOf(benchCase);
  const row = (name, ours, best, ratio, peer) =>
    console.log(`  ${name.padEnd(36)}${ours.padStart(11)}${best.padStart(11)}${ratio.padStart(7)}  ${peer}`);
  console.log(`\n${titleOf(benchCase)}`);
  row('ns, or bytes', 'ours', 'best peer', 'ratio', '');
  for (const [workload, figures] of Object.entries(values)) {
    const { ours, best, ratio, peer } = standing(figures);
    row(workload, formatFigure(ours), formatFigure(best), formatRatio(ratio), peer);
  }
  if (benchCase.headline?.every((workload) => workload in values)) {
    const mean = geometricMean(benchCase.headline.map((workload) => standing(values[workload]).ratio));
    row('geometric mean of the twelve', '', '', formatRatio(mean), '');
  }
}

function describeRun(started) {
  const manifest = (path) => JSON.parse(readFileSync(new URL(`${path}/package.json`, import.meta.url), 'utf8'));
  const names = Object.keys(manifest('.').dependencies).filter((name) => !/^(@ordered|vega)/.test(name));
  return {
    machine: `${cpus()[0].model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`,
    node: process.versions.node,
    versions: Object.fromEntries(names.map((name) => [name, manifest(`node_modules/${name}`).version])),
    passes,
    minutes: Math.round((Date.now() - started) / 60_000),
  };
}

const started = Date.now();
const cases = await planCases();
if (cases.length === 0 || !(passes >= 1)) fail('Nothing matches these options.');
for (let pass = 0; pass < passes; pass++) {
  for (const [index, benchCase] of cases.entries()) {
    const seconds = Math.round((Date.now() - started) / 1000);
    console.error(`[${seconds} s] pass ${pass + 1}/${passes}, case ${index + 1}/${cases.length}: ${titleOf(benchCase)}`);
    const turns = pass % 2 ? benchCase.contenders.toReversed() : benchCase.contenders;
    for (const contender of turns) takeTurn(benchCase, contender, pass);
  }
}
if (options.smoke) console.log(`All contenders agree in ${cases.length} cases.`);
else cases.forEach(print);
if (options.out) {
  const results = cases.map((benchCase) => {
    const { suite, kind, size, mode } = benchCase;
    return { suite, kind, size, mode, values: valuesOf(benchCase) };
  });
  writeFileSync(options.out, JSON.stringify({ ...describeRun(started), cases: results }));
}
