import { RandomAccessQueue } from '@ordered-collections/queue';
import { heading, show } from './show.js';

const SPAN = 60_000;

/** Times arrive in order, so the queue is sorted without any work. */
function record(times: RandomAccessQueue<number>, time: number): void {
  times.enqueue(time);
  while (times.elementAt(0) <= time - SPAN) times.dequeue();
}

function countSince(times: RandomAccessQueue<number>, time: number): number {
  const index = times.binarySearch(time);
  return times.size - (index < 0 ? ~index : index);
}

export function run(): void {
  const times = new RandomAccessQueue<number>();
  for (let time = 0; time <= 600_000; time += 40) record(times, time);
  heading('times: the last minute of an event every 40 ms, up to 600,000 ms');
  show(() => times.size);
  show(() => countSince(times, 599_000));
  show(() => countSince(times, 570_001));
}
