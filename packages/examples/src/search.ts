import { differenceOf, intersectionOf, type LazySet, OrderedSet } from '@ordered-collections/core';
import { readFileSync } from 'node:fs';
import wordListPath from 'word-list';
import { heading, show } from './show.js';

const PAGE_SIZE = 4;

/** For each letter, the words that have it. */
function indexByLetter(words: string[]): Map<string, OrderedSet<string>> {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  return new Map(
    letters.map((letter) => [letter, new OrderedSet(words.filter((word) => word.includes(letter)))]),
  );
}

/** The words that follow `last`. Only those are worked out, however many the search has. */
function pageAfter(hits: LazySet<string>, last?: string): string[] {
  return [...hits.values({ gt: last, limit: PAGE_SIZE })];
}

export function run(): void {
  const index = indexByLetter(readFileSync(wordListPath, 'utf8').split('\n'));
  const setsOf = (letters: string): OrderedSet<string>[] => [...letters].map((letter) => index.get(letter)!);
  const search = (having: string, lacking: string): LazySet<string> =>
    differenceOf(intersectionOf(...setsOf(having)), ...setsOf(lacking));

  const hits = search('aeiou', 'st');
  heading("hits = search('aeiou', 'st'): the words that have all five vowels, and no s or t");
  show(() => hits.count(100));
  show(() => pageAfter(hits));
  show(() => pageAfter(hits, pageAfter(hits).at(-1)));
  show(() => hits.count());

  const short = hits.filter((word) => word.length <= 8);
  heading('short = hits.filter((word) => word.length <= 8): a condition that no set stands for');
  show(() => pageAfter(short));

  heading('the words that have a q and no u');
  show(() => pageAfter(search('q', 'u'), 'p'));
}
