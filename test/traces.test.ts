// Replays operations whose answers came from Wintellect PowerCollections. traces/README.md has the format.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { flavours } from './support/collections.js';

const folder = new URL('traces/', import.meta.url);
const files = readdirSync(folder).filter((name) => name.endsWith('.json'));

const bucket = (a, b) => Math.floor(a / 100000) - Math.floor(b / 100000);
const digest = (collection) =>
  [...collection].flat().reduce((hash, x) => (hash * 31 + x + 1) % 1000000007, 0);

function replay({ collection, order, steps }, capacity) {
  const flavour = flavours.find(({ name }) => name === collection);
  const empty = () => flavour.of([], order === 'bucket' ? bucket : undefined, capacity);
  const targets = [empty()];
  for (const [number, [index, method, rawArgs, expected]] of steps.entries()) {
    const target = targets[index];
    const args = rawArgs.map((arg) => (arg?.other ? flavour.addMany(empty(), arg.other) : arg));
    const run = () =>
      method === 'size' ? target.size : method === 'digest' ? digest(target) : target[method](...args);
    const where = `step ${number}: ${method}`;
    if (expected === 'throws') {
      expect(run, where).toThrow(RangeError);
      continue;
    }
    const result = run();
    if (expected?.view) targets[expected.view] = result;
    else if (expected !== 'ok')
      expect(result instanceof flavour.Class ? digest(result) : result, where).toEqual(expected ?? undefined);
  }
  targets[0].validate();
}

describe('PowerCollections traces', () => {
  for (const file of files) {
    it.each([undefined, 2, 6])(`${file} at run capacity %s`, (capacity) => {
      replay(JSON.parse(readFileSync(new URL(file, folder), 'utf8')), capacity);
    });
  }
});
