import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
export const collect = runInNewContext('gc');

/** How many targets outlive garbage collection. It tries again while there are more than `expected`. */
export async function countSurvivors(references, expected) {
  let count = Infinity;
  // A WeakRef holds its target until the current job ends, and V8's compiler holds what it is optimising.
  for (let attempt = 0; attempt < 20 && count > expected; attempt++) {
    await setTimeout(attempt * 10);
    collect();
    count = references.filter((reference) => reference.deref()).length;
  }
  return count;
}

export function bytesInUse() {
  collect();
  collect();
  return process.memoryUsage().heapUsed;
}
