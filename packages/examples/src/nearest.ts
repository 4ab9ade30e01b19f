import { OrderedMap } from '@ordered-collections/map';
import { heading, show } from './show.js';

const START = Date.UTC(2026, 0, 1);

export function run(): void {
  const readings = new OrderedMap<number, number>();
  for (let i = 0; i < 2_000_000; i++) readings.set(START + i * 15_000 + ((i * 37) % 1000), 15 + (i % 97) / 4);
  const time = Date.parse('2026-06-01T12:00:08Z');
  heading('readings: a temperature about every 15 seconds; time is 2026-06-01T12:00:08Z');
  show(() => readings.size);
  show(() => readings.nearest(time));
  show(() => new Date(readings.floorKey(time) ?? NaN));
  show(() => new Date(readings.ceilingKey(time) ?? NaN));
  show(() => readings.range(time - 3_600_000, time).size);
}
