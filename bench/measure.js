// Runs one case. Every contender lives in its own process, and they take short turns at each workload, so that
// a drift in the machine's speed meets all of them alike.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { BASELINE, OURS } from './contenders/sets.js';
import { median, standing, titleOf } from './results.js';

// A peer this many times slower than the best one cannot become the best, so it sits out the later passes.
const OUT_OF_REACH = 2.2;

function startWorker({ baseline, ...job }) {
  const isBaseline = job.contender === BASELINE;
  const child = fork(
    new URL('worker.js', import.meta.url),
    [JSON.stringify(isBaseline ? { ...job, contender: OURS } : job)],
    {
      env: { ...process.env, BUILD: isBaseline ? baseline : undefined },
      execArgv: [...process.execArgv, '--expose-gc', '--max-old-space-size=8192'],
    },
  );
  const exited = once(child, 'exit');
  const reply = async () => {
    const failure = exited.then(() => new Error(`${job.contender} stopped in ${titleOf(job)}.`));
    const outcome = await Promise.race([once(child, 'message'), failure]);
    if (outcome instanceof Error) throw outcome;
    return outcome[0];
  };
  return {
    name: job.contender,
    ready: reply(),
    takeTurn: (workload) => (child.send(workload), reply()),
    stop: () => (child.disconnect(), exited),
  };
}

async function measureWorkload(title, workload, workers, passes, keepsBestTurn) {
  const samples = {};
  const figures = {};
  let agreed;
  for (let pass = 0; pass < (workload === 'bytes' ? 1 : passes); pass++) {
    const reach = standing(figures).best * OUT_OF_REACH;
    const takesPart = ({ name }) =>
      pass === 0 || name === OURS || name === BASELINE || !(figures[name] >= reach);
    for (const worker of (pass % 2 ? workers.toReversed() : workers).filter(takesPart)) {
      const { name } = worker;
      const result = await worker.takeTurn(workload);
      if (!result) continue;
      (samples[name] ??= []).push(result.value);
      figures[name] = keepsBestTurn ? Math.min(...samples[name]) : median(samples[name]);
      agreed ??= { name, checksum: result.checksum };
      if (pass === 0 && result.checksum !== agreed.checksum) {
        throw new Error(
          `${title}, ${workload}: ${name} gave ${result.checksum}, but ${agreed.name} gave ${agreed.checksum}.`,
        );
      }
    }
  }
  return figures;
}

/** Returns { workload: { contender: figure } }. It throws if two contenders give different answers. */
export async function measureCase({ contenders, workloads, keepsBestTurn, ...job }, passes, time) {
  const workers = contenders.map((contender) => startWorker({ ...job, contender, time }));
  await Promise.all(workers.map((worker) => worker.ready));
  const values = Object.fromEntries(workloads.map((workload) => [workload]));
  // Memory comes first, before any other workload has left data that could be freed meanwhile.
  for (const workload of workloads.toSorted((a, b) => (b === 'bytes') - (a === 'bytes')))
    values[workload] = await measureWorkload(titleOf(job), workload, workers, passes, keepsBestTurn);
  await Promise.all(workers.map((worker) => worker.stop()));
  return values;
}
