import { compareBy, OrderedSet } from '@ordered-collections/core';
import { heading, show } from './show.js';

interface Standing {
  readonly name: string;
  readonly score: number;
}

class Leaderboard {
  private readonly byName: Map<string, Standing> = new Map();
  private readonly ranking: OrderedSet<Standing> = new OrderedSet(
    compareBy<Standing>(
      ({ score }) => -score,
      ({ name }) => name,
    ),
  );

  /** A score is part of the key, so the old standing goes and a new one comes. */
  setScore(name: string, score: number): this {
    const standing = { name, score };
    const old = this.byName.get(name);
    this.ranking.add(standing);
    if (old && old.score !== score) this.ranking.delete(old);
    this.byName.set(name, standing);
    return this;
  }

  rankOf(name: string): number | undefined {
    const standing = this.byName.get(name);
    return standing && this.ranking.indexOf(standing) + 1;
  }

  page(number: number, length: number): string[] {
    return this.ranking.slice((number - 1) * length, number * length).map(({ name }) => name);
  }
}

export function run(): void {
  const board = new Leaderboard();
  for (let id = 0; id < 100_000; id++) board.setScore(`p${id}`, (id * 7919) % 50_000);
  heading('board: 100,000 players, the highest score first');
  show(() => board.rankOf('p42'));
  show(() => board.page(2, 3));
  show(() => board.setScore('p42', 50_000).rankOf('p42'));
  show(() => board.page(1, 3));
}
