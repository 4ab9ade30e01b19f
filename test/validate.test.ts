import { OrderedSet } from '@ordered-collections/core';
import { expect, it } from 'vitest';
import { flavours, range, set, treeOf } from './support/collections.js';

const firstNode = (node) => (node.left ? firstNode(node.left) : node);

it.each([
  ['root', (root) => (root.red = true)],
  ['root', (root, tree) => tree.size++],
  ['colour', (root) => Object.assign(firstNode(root), { red: true, right: { red: true } })],
  ['height', (root) => root.left.height++],
  ['height', (root) => root.height++],
  ['height', (root) => root.right.height++],
  ['size', (root, tree) => (root.size = ++tree.size)],
  ['size', (root) => root.left.size++],
  ['size', (root) => root.leftSize++],
  ['fill', (root, tree) => (tree.capacity = 3)],
  ['fill', (root, tree) => (tree.capacity = 40)],
  ['first key', (root) => root.code++],
  ['code', (root) => (root.codes[root.start + 1] = NaN)],
])('has validate() find a broken %s', (part, corrupt) => {
  const collection = set.of(range(100), undefined, 4);
  corrupt(treeOf(collection).root, treeOf(collection));
  expect(() => collection.validate()).toThrow(new RegExp(`Invalid ${part} at index \\d+`));
});

it('has validate() find two equal items in a set', () => {
  const keys = [[1], [2]];
  const collection = new OrderedSet(keys);
  keys[1][0] = 1;
  expect(() => collection.validate()).toThrow(/at index 1/);
});

it.each([
  ['a wrong code', 6, (run) => run.codes[run.start + 2]++],
  ['a wrong cached code', 4, (run) => run.code++],
  ['a key of another kind', 5, (run) => (run.keys[run.start + 1] = ['f'])],
  ['a missing column', 4, (run) => (run.codes = null)],
])('has validate() give the index of %s', (_, index, corrupt) => {
  const collection = set.of([...'abcdefghijkl'], undefined, 4);
  corrupt(treeOf(collection).root);
  expect(() => collection.validate()).toThrow(`Invalid code at index ${index}.`);
});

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
