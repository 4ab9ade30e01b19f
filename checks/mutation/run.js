// Stryker runs this once with no mutant, which records what each test reaches and how long it takes. A mutant then
// meets only the tests that reach it, the quickest first, and the first failure ends the process.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction, runInThisContext } from 'node:vm';

const PLANS = 'reports/plans';
// No variable in the source may hide this name.
const PROBES = '__mutantsReached';

const active = process.env.__STRYKER_ACTIVE_MUTANT__;
const suites = readFileSync('reports/mutation-suites.cjs', 'utf8');
const SWITCH = /stryMutAct_9fa48\d*\("(\d+)"\)/g;
const ids = active ? [] : [...suites.matchAll(SWITCH)].map(([, id]) => Number(id));
const reached = new Uint8Array(Math.max(0, ...ids) + 1);
const tests = (globalThis.tests = []);

function declareTests() {
  const mark = (list) => list.match(/\d+/g).map((id) => `${PROBES}[${id}] = 1`);
  const code = suites
    .replace(SWITCH, (_, id) => String(id === active))
    .replace(/stryCov_9fa48\d*\(("[^)]*)\)/g, (_, list) => (active ? '0' : `(${mark(list).join()})`));
  process.env.LIGHT = 'true';
  compileFunction(code, ['require', PROBES])(createRequire(import.meta.url), reached);
}

function takeReached() {
  const flags = reached.join('');
  reached.fill(0);
  return flags;
}

async function recordPlans() {
  const onLoad = takeReached();
  const runs = [];
  for (const [index, test] of tests.entries()) {
    const start = performance.now();
    await test();
    runs.push({ index, time: Math.ceil(performance.now() - start), flags: takeReached() });
  }
  runs.sort((a, b) => a.time - b.time);
  mkdirSync(PLANS, { recursive: true });
  for (const id of ids) {
    const chosen = runs.filter(({ flags }) => flags[id] === '1' || onLoad[id] === '1');
    writeFileSync(`${PLANS}/${id}`, JSON.stringify(chosen.map(({ index, time }) => [index, time])));
  }
}

async function tryMutant() {
  for (const [index, time] of JSON.parse(readFileSync(`${PLANS}/${active}`, 'utf8'))) {
    // A mutant may loop for ever. The limit is generous, because a test that runs first runs cold.
    await runInThisContext(`tests[${index}]()`, { timeout: 3000 + 10 * time });
  }
}

declareTests();
await (active ? tryMutant() : recordPlans());
