import { RangeMap, RangeSet } from '@ordered-collections/ranges';
import { heading, show } from './show.js';

/** The first stretch of the day in which nobody is busy for so many hours. */
function firstFree(busy: RangeSet<number>, hours: number): [number, number] | undefined {
  for (const gap of busy.gaps(8, 18)) if (gap[1] - gap[0] >= hours) return gap;
  return undefined;
}

export function run(): void {
  const design = new RangeSet<number>().add(9, 10).add(10, 11).add(14, 15);
  const sales = new RangeSet<number>().add(10.5, 12).add(16, 17);
  heading('design, sales: the hours in which two teams are busy');
  show(() => design.toArray());
  show(() => [...design.gaps(8, 18)]);
  show(() => firstFree(design.union(sales), 2));

  const rooms = new RangeMap<number, number>();
  for (const [from, to] of [...design, ...sales]) rooms.update(from, to, (count = 0) => count + 1);
  heading('rooms: how many are in use');
  show(() => rooms.get(10.75));
  show(() => rooms.rangeAt(11));
}
