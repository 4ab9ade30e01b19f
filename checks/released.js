// Replays seeded calls on each released commit and on the present build. Whatever worked then must give the same now.
import { buildSync } from 'esbuild';
import { deepStrictEqual } from 'node:assert';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as present from '../dist/index.js';
import { randomSource } from '../test/support/random.js';
import { ORDERS } from './fixtures/odd-orders.js';
import { emptyFolder, ROOT, run } from './support.js';

const RELEASES = ['4c2077b', 'bb1be1b', '5cac77b', '29678ac', '53aa2c9', 'bfa1e3d'];
const CLASSES = ['OrderedSet', 'OrderedMap', 'OrderedMultiSet', 'OrderedMultiMap'];
const STEPS = 400;

function bundle(entry, name, tsconfig) {
  const outfile = join(emptyFolder('released'), `${name}.mjs`);
  buildSync({ entryPoints: [entry], bundle: true, format: 'esm', tsconfig, outfile, logLevel: 'error' });
  return import(pathToFileURL(outfile));
}

function buildRelease(commit) {
  const folder = emptyFolder(commit);
  run(ROOT, 'git', 'archive', '--output', join(folder, 'source.tar'), commit);
  run(folder, 'tar', '-xf', 'source.tar');
  return bundle(join(folder, 'src/index.ts'), commit, join(folder, 'tsconfig.base.json'));
}

const operations = await bundle(join(ROOT, 'test/support/operations.ts'), 'operations');

function flavourOf(className) {
  const isMap = className.endsWith('Map');
  return {
    name: className.slice('Ordered'.length).toLowerCase(),
    isMap,
    isMulti: className.includes('Multi'),
    adder: className === 'OrderedMap' ? 'set' : 'add',
    item: (key, value) => (isMap ? [key, value] : key),
  };
}

function callsFor(flavour, order, random, size) {
  const draw = {
    rank: random(size),
    other: random(size),
    tag: random(4),
    ranks: Array.from({ length: random(size) }, () => random(size)),
  };
  const items = operations.itemsFor(flavour, order, draw.ranks, draw.tag);
  // The releases lost entries in a union with `combine` if the operand had a key twice, so that call gets each once.
  const distinctItems = operations.itemsFor(flavour, order, [...new Set(draw.ranks)], draw.tag);
  const algebra = operations
    .pureAlgebra(flavour, items)
    .map(([name, args]) => [name, name === 'union' && args.length > 1 ? [distinctItems, args[1]] : args]);
  const probe = (order.probe ?? order.key)(draw.rank, draw.tag);
  return [
    [[flavour.adder, [order.key(draw.rank, draw.tag), draw.tag]]],
    ['has', 'get', 'indexOf', 'floor', 'higher', 'delete'].map((name) => [name, [probe]]),
    operations.reads(flavour, order, draw),
    operations.derivations(flavour, order, draw),
    operations.writes(flavour, order, draw),
    [...algebra, ...operations.inPlaceAlgebra(flavour, items)],
  ][random(6)];
}

function outcomeOf(collection, name, args) {
  const result = name === 'size' ? collection.size : collection[name](...args);
  return [result?.next || (result?.toJSON && result.has) ? [...result] : result, [...collection]];
}

/** The first releases' iterators take no bounds, so a call with some must give what a view of them gave. */
function releasedOutcomeOf(collection, name, args) {
  if (!['keys', 'values', 'entries'].includes(name) || args.length === 0)
    return outcomeOf(collection, name, args);
  const { reverse, ...bounds } = args[0];
  const view = collection.within(bounds);
  return [[...(reverse ? view.reversed() : view)[name]()], [...collection]];
}

/** Returns how many calls worked on the release. */
function replay(released, className, orderName, size) {
  const order = ORDERS[orderName];
  const flavour = flavourOf(className);
  const random = randomSource(size);
  let compared = 0;
  let pair;
  for (let step = 0; step < STEPS; step++) {
    // New comparers are not yet proven, which is when the checks for mistakes run.
    if (step % (8 * size) === 0)
      pair = [released, present].map((library) => new library[className](null, order.comparer(library)));
    const calls = callsFor(flavour, order, random, size);
    const [name, args] = calls[random(calls.length)];
    let expected;
    try {
      expected = releasedOutcomeOf(pair[0], name, args);
    } catch {
      // The release lacked this call or refused it, so no program relies on it.
      continue;
    }
    const title = `${className}.${name} under ${orderName}, at step ${step} of size ${size}`;
    deepStrictEqual([title, ...outcomeOf(pair[1], name, args)], [title, ...expected]);
    compared++;
  }
  return compared;
}

for (const commit of RELEASES) {
  const released = await buildRelease(commit);
  let compared = 0;
  for (const className of CLASSES.filter((name) => name in released)) {
    for (const orderName of Object.keys(ORDERS)) {
      for (const size of [2, 12, 200]) compared += replay(released, className, orderName, size);
    }
  }
  if (compared < 10_000) throw new Error(`Only ${compared} calls worked on ${commit}.`);
  console.log(`${compared} calls give what they gave at ${commit}.`);
}
