import { OrderedMultiSet } from '@ordered-collections/multiset';
import { heading, show } from './show.js';

const WINDOW = 1000;

/** The nearest-rank percentile. */
function percentile(samples: OrderedMultiSet<number>, percent: number): number {
  return samples.elementAt(Math.max(0, Math.ceil((samples.size * percent) / 100) - 1));
}

/** A made-up response time in milliseconds, which creeps up and has a spike now and then. */
function latencyOf(request: number): number {
  return 20 + Math.floor(request / 10_000) + ((request * 31) % 17) + (request % 50 === 0 ? 200 : 0);
}

export function run(): void {
  const recent = new OrderedMultiSet<number>();
  for (let request = 0; request < 90_000; request++) {
    recent.add(latencyOf(request));
    if (request >= WINDOW) recent.delete(latencyOf(request - WINDOW));
    if ((request + 1) % 30_000 !== 0) continue;
    heading(`recent: the last ${WINDOW} latencies after ${request + 1} requests`);
    show(() => percentile(recent, 50));
    show(() => percentile(recent, 99));
  }
}
