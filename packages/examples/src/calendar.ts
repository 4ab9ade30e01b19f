import { type BoundedRangeSet, RangeMap, RangeSet } from '@ordered-collections/ranges';
import { heading, show } from './show.js';

/** When some hours of work end. `advance` alone gives the next working moment, which may be the following morning. */
function deadline(working: BoundedRangeSet<number>, from: number, hours: number): number | undefined {
  if (working.totalLength(from) < hours) return undefined;
  return working.clip(from, working.advance(from, hours)).last()?.[1] ?? from;
}

/** The first start at which all are free for some hours. It stops there, where a union would read every calendar whole. */
function firstSlot(calendars: BoundedRangeSet<number>[], hours: number, from: number): number {
  let start = from;
  do {
    from = start;
    // The last gap of a bounded set has no end, so there always is one.
    for (const busy of calendars) start = busy.firstGap(hours, start)![0];
  } while (start !== from);
  return start;
}

export function run(): void {
  const design = RangeSet.bounded([
    [9, 10],
    [10, 11],
    [14, 15],
  ]);
  const sales = RangeSet.bounded([
    [10.5, 12],
    [16, 17],
  ]);
  const support = RangeSet.bounded([
    [8, 9],
    [12, 13],
  ]);
  heading('design, sales, support: the hours in which three people are busy');
  show(() => design.toArray());
  show(() => [...design.gaps(8, 18)]);
  heading('the first free hour for all three, and the first two hours for two of them');
  show(() => firstSlot([design, sales, support], 1, 8));
  show(() => firstSlot([design, sales], 2, 8));

  const working = RangeSet.bounded<number>();
  for (let day = 0; day < 5; day++) working.add(24 * day + 9, 24 * day + 17);
  heading(
    'working: 9 to 17 on five days, in hours from Monday 0:00. From Monday 15:00, two working hours end at 17:00, and six on Tuesday at 13:00',
  );
  show(() => working.totalLength());
  show(() => deadline(working, 15, 2));
  show(() => deadline(working, 15, 6));

  const rooms = new RangeMap<number, number>();
  for (const [from, to] of [...design, ...sales]) rooms.update(from, to, (count = 0) => count + 1);
  heading('rooms: how many are in use');
  show(() => rooms.get(10.75));
  show(() => rooms.rangeAt(11));
}
