// Runs the built examples, and checks what they print against plain arrays.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { range } from '../../../test/support/collections.js';

const start = (...args) =>
  spawnSync(process.execPath, ['packages/examples/dist/main.js', ...args], { encoding: 'utf8' });

/** The results that an example shows, without quotes, spaces or digit separators. */
function resultsOf(name) {
  const { status, stdout, stderr } = start(name);
  expect([status, stderr]).toEqual([0, '']);
  const lines = stdout.split('\n').filter((line) => line.startsWith('  '));
  return lines.map((line) => line.slice(60).replace(/[[\]'_ ]/g, ''));
}

const folder = dirname(createRequire(resolve('packages/examples/package.json')).resolve('word-list'));
const words = readFileSync(join(folder, 'words.txt'), 'utf8').split('\n').sort();

it('shows the search', () => {
  const hits = words.filter(
    (word) => [...'aeiou'].every((vowel) => word.includes(vowel)) && !/[st]/.test(word),
  );
  const short = hits.filter((word) => word.length <= 8);
  const withoutU = words.filter((word) => word > 'p' && word.includes('q') && !word.includes('u'));
  const expected = [
    100,
    hits.slice(0, 4),
    hits.slice(4, 8),
    hits.length,
    short.slice(0, 4),
    withoutU.slice(0, 4),
  ];
  expect(resultsOf('search')).toEqual(expected.map(String));
});

it('shows the words', () => {
  const view = words.filter((word) => word.startsWith('sort'));
  const palindromes = words.filter((word) => word === [...word].reverse().join(''));
  const sevens = words.filter((word) => word.length === 7);
  const expected = [
    ...[words.length, words[100_000], words.indexOf('tree'), words.find((word) => word >= 'treez'), 'zebra'],
    ...[view.length, view.slice(0, 3), view.toReversed().slice(0, 3), [palindromes.length, sevens.length]],
    ...[new Set([...palindromes, ...sevens]).size, palindromes.filter((word) => word.length === 7).slice(-3)],
  ];
  expect(resultsOf('words')).toEqual(expected.map(String));
});

it('shows the leaderboard', () => {
  const players = range(100_000).map((id) => [`p${id}`, (id * 7919) % 50_000]);
  const names = players.sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1)).map(([name]) => name);
  const expected = [names.indexOf('p42') + 1, names.slice(3, 6), 1, ['p42', names[0], names[1]]];
  expect(resultsOf('leaderboard')).toEqual(expected.map(String));
});

it('shows the rolling median', () => {
  const latency = (i) => 20 + Math.floor(i / 10_000) + ((i * 31) % 17) + (i % 50 === 0 ? 200 : 0);
  const windows = [29_000, 59_000, 89_000].map((from) =>
    range(1000, from)
      .map(latency)
      .sort((a, b) => a - b),
  );
  expect(resultsOf('median')).toEqual(windows.flatMap((sorted) => [sorted[499], sorted[989]]).map(String));
});

it('shows the order book', () => {
  const paid = 10 * 1001 + 20 * 1002 + 15 * 1003;
  expect(resultsOf('order-book')).toEqual([
    '999,10,1001,10',
    '999,10,998,20',
    '150',
    '1003,30',
    `${paid}`,
    '1003,15',
  ]);
});

it('shows the nearest reading', () => {
  const [before, after] = ['2026-06-01T12:00:00.680Z', '2026-06-01T12:00:15.717Z'];
  expect(resultsOf('nearest')).toEqual(['2000000', `${Date.parse(before)},22`, before, after, '240']);
});

it('shows the closest pair', () => {
  const points = range(3000).map((i) => [(i * i * 7919) % 100_003, (i * 104_729) % 99_991]);
  const nearest = points.map(([x, y], i) =>
    Math.min(...points.slice(0, i).map(([u, v]) => Math.hypot(u - x, v - y))),
  );
  expect(resultsOf('sweep')).toEqual([Math.min(...nearest).toFixed(2)]);
});

it('shows the sliding window', () => {
  expect(resultsOf('window')).toEqual([60_000 / 40, 1000 / 40 + 1, 30_000 / 40].map(String));
});

it('lists the examples when it does not know the name', () => {
  const { status, stdout, stderr } = start('nothing');
  expect([status, stderr]).toEqual([2, 'There is no example named "nothing".\n']);
  expect(stdout).toMatch(/words.*leaderboard.*median.*order-book.*nearest.*window/s);
});

it('shows the calendar', () => {
  expect(resultsOf('calendar')).toEqual([
    '9,11,14,15',
    '8,9,11,14,15,18',
    '13',
    '12',
    '40',
    '17',
    '37',
    '2',
    '11,12,1',
  ]);
});
