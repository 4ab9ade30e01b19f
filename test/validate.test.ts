import { OrderedSet } from '@ordered-collections/core';
import { expect, it } from 'vitest';
import { range, set, treeOf } from './support/collections.js';

const firstNode = (node) => (node.left ? firstNode(node.left) : node);

it.each([
  ['root', (root) => (root.red = true)],
  ['colour', (root) => Object.assign(firstNode(root), { red: true, right: { red: true } })],
  ['height', (root) => root.left.height++],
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
