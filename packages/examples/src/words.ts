import { OrderedSet } from '@ordered-collections/core';
import { readFileSync } from 'node:fs';
import wordListPath from 'word-list';
import { heading, show } from './show.js';

export function run(): void {
  const list = readFileSync(wordListPath, 'utf8').split('\n');
  const started = performance.now();
  const words = new OrderedSet(list);
  heading(`words = new OrderedSet(list), built in ${Math.round(performance.now() - started)} ms`);
  show(() => words.size);
  show(() => words.at(100_000));
  show(() => words.indexOf('tree'));
  show(() => words.ceiling('treez'));

  const caseBlind = new OrderedSet(list, new Intl.Collator('en', { sensitivity: 'accent' }));
  heading('caseBlind: the same words under a case-blind Intl.Collator');
  show(() => caseBlind.tryGetItem('ZeBRa'));

  const view = words.range('sort', 'soru');
  heading("view = words.range('sort', 'soru'), a live view");
  show(() => view.size);
  show(() => view.slice(0, 3));
  show(() => view.reversed().slice(0, 3));

  const palindromes = new OrderedSet(list.filter((word) => word === [...word].reverse().join('')));
  const sevens = new OrderedSet(list.filter((word) => word.length === 7));
  heading('palindromes, and sevens: the words of seven letters');
  show(() => [palindromes.size, sevens.size]);
  show(() => palindromes.union(sevens).size);
  show(() => palindromes.intersection(sevens).slice(-3));
}
