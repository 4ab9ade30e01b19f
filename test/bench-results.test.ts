import { expect, it } from 'vitest';
import { assertPossible } from '../bench/results.js';

const check = (workload, figure) => () =>
  assertPossible({
    suite: 'map',
    kind: 'integers',
    size: 10,
    mode: 'alone',
    values: { [workload]: { peer: figure } },
  });

it('refuses to report a figure that cannot be true', () => {
  for (const bytes of [-67.3, 5.7, null]) expect(check('bytes', bytes)).toThrow(/peer cannot take/);
  expect(check('get', 0)).toThrow(/peer cannot take/);
  for (const possible of [check('bytes', 27), check('get', 5.7)]) expect(possible).not.toThrow();
});
