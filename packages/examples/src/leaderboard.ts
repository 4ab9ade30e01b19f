import { naturalOrder, reverseOrder } from '@ordered-collections/core';
import { ValueOrderedMap } from '@ordered-collections/value-map';
import { heading, show } from './show.js';

export function run(): void {
  const board = new ValueOrderedMap<string, number>(null, reverseOrder(), naturalOrder);
  for (let id = 0; id < 100_000; id++) board.set(`p${id}`, (id * 7919) % 50_000);
  const page = (number: number): string[] => board.slice((number - 1) * 3, number * 3).map(([name]) => name);
  heading('board: 100,000 players, the highest score first, then by name');
  show(() => board.indexOf('p42') + 1);
  show(() => page(2));
  show(() => board.set('p42', 50_000).indexOf('p42') + 1);
  show(() => page(1));
}
