// Whole programs, each timed once from its first call in a fresh process. The size is the number of steps. In the mode
// 'mixed' one process runs them all in turn, as an application with several collections would.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { BASELINE, OURS } from '../contenders/sets.js';
import { libraries } from '../programs/libraries.js';
import { PROGRAMS } from '../programs/programs.js';
import { median } from '../results.js';

export const contenders = libraries;
export const workloads = PROGRAMS;
export const headline = Object.keys(PROGRAMS);
export const kinds = ['steps'];
export const sizes = [10_000, 300_000];
export const modes = ['mixed', 'alone'];
export const isInShortRun = true;
export const short = { modes: ['mixed'] };

const WORKER = fileURLToPath(new URL('../programs/worker.js', import.meta.url));

export const heapOf = (program) => `${program}, bytes`;

function runOnce(contender, names, steps, baseline) {
  const isBaseline = contender === BASELINE;
  const job = JSON.stringify({ contender: isBaseline ? OURS : contender, names, steps });
  const env = { ...process.env, BUILD: isBaseline ? baseline : undefined };
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', WORKER, job], { env }));
}

/** Gives the median time of each program and contender, and for the longest run their heaps too. */
export function measureCase({ contenders, workloads, size, mode, baseline }, passes) {
  const samples = {};
  const checksums = {};
  const note = (workload, contender, figure) => ((samples[workload] ??= {})[contender] ??= []).push(figure);
  // A single run has no warm-up to steady it, so there are about twice as many turns as in the other suites.
  for (let turn = 0; turn < 2 * passes - 1; turn++) {
    for (const names of mode === 'mixed' ? [workloads] : workloads.map((name) => [name])) {
      for (const contender of turn % 2 ? contenders.toReversed() : contenders) {
        for (const [name, { time, bytes, checksum }] of Object.entries(
          runOnce(contender, names, size, baseline),
        )) {
          if (checksum !== (checksums[name] ??= checksum))
            throw new Error(`${name}: ${contender} gave ${checksum}, but another gave ${checksums[name]}.`);
          note(name, contender, time);
          // Bun's collector does not free a collection as soon as it is dropped, so its heaps cannot be measured in this way.
          if (size === sizes.at(-1) && !process.versions.bun) note(heapOf(name), contender, bytes);
        }
      }
    }
  }
  const medians = (figures) =>
    Object.fromEntries(Object.entries(figures).map(([name, all]) => [name, median(all)]));
  return Object.fromEntries(
    Object.entries(samples).map(([workload, figures]) => [workload, medians(figures)]),
  );
}
