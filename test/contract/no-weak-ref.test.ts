// Some engines, such as an older Hermes, have no WeakRef.
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { OrderedSet, RangeSet, Summary, unionOf } from '../../src/index.js';
import { range } from '../support/collections.js';

beforeEach(() => void vi.stubGlobal('WeakRef', undefined));
afterEach(() => vi.unstubAllGlobals());

it('shows its items to a spread and to an equality test', () => {
  const set = new OrderedSet([2, 1]);
  expect([{ ...set }, { ...unionOf(set) }]).toMatchObject([{ '[[Items]]': [1, 2] }, { '[[Items]]': [1, 2] }]);
  expect(set['[[Items]]']).toBe(set['[[Items]]']);
  expect(set).toEqual(set.clone());
  expect(set.add(3)['[[Items]]']).toEqual([1, 2, 3]);
});

it('summarises several collections by turns', () => {
  const sum = Summary.sum();
  const first = new OrderedSet(range(2000));
  const second = first.clone();
  for (const n of [1, 2]) {
    const totals = [sum.of(first.add(-n)), sum.of(second.add(n / 4))];
    expect(totals).toEqual([first, second].map((set) => set.toArray().reduce((a, b) => a + b)));
  }
  expect(new RangeSet([[1, 4]]).totalLength()).toBe(3);
});
