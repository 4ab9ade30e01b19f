import { OrderedSet } from '@ordered-collections/core';
import { heading, show } from './show.js';

type Point = [x: number, y: number];

/** The least distance between two points. A line sweeps along x, and keeps the points just behind it in order of y. */
function closestDistance(points: Point[]): number {
  const byX = new OrderedSet(points);
  const behind = new OrderedSet<Point>();
  const oldest = byX.cursorAt();
  let best = Infinity;
  for (const [x, y] of byX) {
    for (; oldest.item![0] < x - best; oldest.moveNext()) behind.delete([oldest.item![1], oldest.item![0]]);
    const above = behind.addCursor([y, x]);
    const below = above.clone();
    const isNear = ([otherY, otherX]: Point): boolean => {
      best = Math.min(best, Math.hypot(otherX - x, otherY - y));
      return Math.abs(otherY - y) < best;
    };
    while (above.moveNext() && isNear(above.item!));
    while (below.movePrevious() && isNear(below.item!));
  }
  return best;
}

export function run(): void {
  const points = Array.from({ length: 3000 }, (_, i): Point => [
    (i * i * 7919) % 100_003,
    (i * 104_729) % 99_991,
  ]);
  heading('points: 3,000 scattered over a square');
  show(() => closestDistance(points).toFixed(2));
}
