// Holds one contender for one case. Each message names a workload, and is answered with one turn's
// { value, checksum }, or with null if the contender cannot do it.
import { Bench } from 'tinybench';
import { KINDS } from './keys.js';
import { bytesInUse } from './memory.js';

const WARM_UP_SIZE = 4000;
const WARM_UP_ROUNDS = 3;

const { suite: suiteName, contender: name, kind, size, mode, time } = JSON.parse(process.argv[2]);
const suite = await import(`./suites/${suiteName}.js`);
const contender = await suite.contenders[name]();

function warmUp(warmKind) {
  const data = suite.prepare(warmKind, Math.min(size, WARM_UP_SIZE), contender);
  for (const workload of Object.values(suite.workloads)) {
    const job = workload(contender, data);
    for (let round = 0; job?.run && round < (time > 0 ? WARM_UP_ROUNDS : 1); round++) {
      job.before?.();
      job.run();
    }
  }
}

function nanosecondsPerOp({ ops, before, run, check }, isFirstTurn) {
  let first;
  // A long run over many keys is its own warm-up.
  const warmup = isFirstTurn && (size < 100_000 || ops < 40_000) && time > 0;
  const bench = new Bench({
    time,
    iterations: 1,
    warmup,
    warmupTime: suite.warmUpTime ?? (suite.keepsBestTurn && size <= WARM_UP_SIZE ? 4 * time : time),
    warmupIterations: 1,
    throws: true,
  });
  const task = () => {
    const checksum = run();
    first ??= checksum;
  };
  bench.add('job', task, { async: false, beforeEach: () => void before?.() });
  if (isFirstTurn) globalThis.gc();
  const [{ result }] = bench.runSync();
  return {
    value: (result.latency.p50 * 1e6) / ops,
    checksum: isFirstTurn ? `${first} ${check?.()}` : undefined,
  };
}

/** The growth of the heap over enough copies to drown its noise. */
function bytesPerItem({ items, allocate }) {
  const copies = time > 0 ? Math.ceil(100_000 / items) : 1;
  const before = bytesInUse();
  const kept = Array.from({ length: copies }, allocate);
  return { value: (bytesInUse() - before) / (items * kept.length) };
}

if (mode === 'mixed') for (const other of Object.keys(KINDS)) if (other !== kind) warmUp(other);
// Where the best turn counts, each workload has a longer warm-up of its own.
if (!suite.keepsBestTurn) warmUp(kind);
const data = suite.prepare(kind, size, contender);
let current;
process.on('message', (workload) => {
  const isFirstTurn = current?.workload !== workload;
  if (isFirstTurn)
    current = { workload, job: !contender.refuses?.(kind) && suite.workloads[workload](contender, data) };
  const { job } = current;
  process.send(!job ? null : job.allocate ? bytesPerItem(job) : nanosecondsPerOp(job, isFirstTurn));
});
process.send('ready');
