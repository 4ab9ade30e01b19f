import { compareBy, OrderedSet } from '@ordered-collections/core';
import { expect, it } from 'vitest';
import { flavours, range, set, treeOf, unguessed } from '../../../../test/support/collections.js';

const firstNode = (node) => (node.left ? firstNode(node.left) : node);
const disown = (node) => node && (node.owner--, disown(node.left), disown(node.right));

it.each([
  ['root', (root) => (root.red = true)],
  ['root', (root, tree) => (tree.root = null)],
  [
    'colour',
    (root) =>
      Object.assign(firstNode(root), { red: true, right: { ...firstNode(root), red: true, count: 0 } }),
  ],
  ['height', (root) => root.left.height++],
  ['height', (root) => root.height++],
  ['height', (root) => root.right.height++],
  ['size', (root, tree) => tree.size++],
  ['size', (root) => root.left.leftSize++],
  ['size', (root) => root.leftSize++],
  ['fill', (root, tree) => (tree.capacity = 3)],
  ['fill', (root, tree) => (tree.capacity = 40)],
  ['slots', (root) => root.start++],
  ['slots', (root) => root.start--],
  ['owner', (root) => root.owner--],
  ['owner', (root) => (root.owner--, disown(root.left))],
  ['owner', (root) => (root.owner--, disown(root.right))],
  ['last run', (root, tree) => (tree.tail = root)],
  ['code', (root) => root.code++],
  ['code', (root) => (root.layout = { ...root.layout })],
])('has validate() find a broken %s', (part, corrupt) => {
  const collection = set.of(range(100), undefined, 4);
  corrupt(treeOf(collection).root, treeOf(collection));
  expect(() => collection.validate()).toThrow(new RegExp(`Invalid ${part} at index \\d+`));
});

it('has validate() find two equal items in a set', () => {
  const keys = [[1], [2]];
  const collection = new OrderedSet(keys);
  keys[1][0] = 1;
  expect(() => collection.validate()).toThrow(/at index 1: .* after /);
});

it('has validate() find a wrong cached key', () => {
  const collection = set.of(
    range(12),
    unguessed((a, b) => a - b),
    4,
  );
  treeOf(collection).root.first++;
  expect(() => collection.validate()).toThrow('Invalid first key at index 4.');
});

it.each([
  ['a Date', (n) => new Date(n), (key) => key.setTime(61)],
  ['a pair', (n) => [0, n], (key) => key[1]++],
  ['a record', (n) => ({ n }), (key) => key.n++, compareBy((key) => key.n)],
])(
  'has validate() find %s that was changed in place, though it is still in order',
  (_, make, change, order) => {
    const keys = range(12, 0, 10).map(make);
    const collection = set.of(keys, order, 4);
    change(keys[6]);
    expect(() => collection.validate()).toThrow(
      /at index 6: .* is not what was stored there.*changed in place/,
    );
  },
);

it.each(flavours)('has validate() blame the comparer of a $name, with its error as the cause', (flavour) => {
  let compare = (a, b) => a - b;
  const collection = flavour.of([1, 2], (a, b) => compare(a, b));
  compare = () => -1;
  expect(() => collection.validate()).toThrow('Out of order at index 0');
  compare = (a, b) => b - a;
  expect(() => collection.validate()).toThrow('Out of order at index 1: 2 after 1');
  const cause = new Error('comparer');
  compare = () => {
    throw cause;
  };
  expect(() => collection.validate()).toThrow(expect.objectContaining({ cause }));
});

it('has validate() find guessed codes that fall', () => {
  const collection = set.of(range(12), (a, b) => Math.abs(a) - Math.abs(b), 4);
  treeOf(collection).root.codes[2] *= -1;
  expect(() => collection.validate()).toThrow('Invalid order of codes at index 6.');
});
