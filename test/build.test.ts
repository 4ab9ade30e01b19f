import ts from 'typescript';
import { expect, it } from 'vitest';
import { constants } from '../scripts/constants.js';

it.each([
  'const a = Math.max(1), b = 2;',
  'const a = 1, b = Math.max(2);',
  'const [a] = Array.of(1), { b } = { b: a + 1 };',
  'let a = Math.max(1), b = 2;',
])('builds every declaration of %s', (source) => {
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { target: ts.ScriptTarget.ES2022 },
    transformers: { after: [constants] },
  });
  expect(new Function(`${outputText}; return [a, b];`)()).toEqual([1, 2]);
});
