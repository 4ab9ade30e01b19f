import ts from 'typescript';
import { expect, it } from 'vitest';
import { constants } from '../scripts/constants.js';
import { shortNames } from '../scripts/short-names.js';
import { compile } from '../scripts/typescript.js';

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

it('shortens an internal name in every position, and leaves those that users or the language have', () => {
  const source = `
    class Run { constructor(readonly stopSlot: number) {} get remaining() { return this.stopSlot; } count() { return 7; } }
    const layout = 2;
    const { layout: first, stopSlot = 9, size, count } = { layout, size: 3, count: 4, ...new Run(5) };
    const result = [first, stopSlot, size, count, new Run(6).remaining, new Run(0).count(), Math.sign(-8)];`;
  const { outputText } = compile(source, 'file.ts', [shortNames]);
  expect(new Function(`${outputText}\nreturn result;`)()).toEqual([2, 5, 3, 4, 6, 7, -1]);
  expect(outputText).not.toMatch(/\.stopSlot|remaining|layout:/);
  expect(outputText).toMatch(/size: 3/);
});

it('writes a named number in place, unless its name means something else too', () => {
  const source = `
    const PLAIN = 0x10, SHADOWED = 2, SHORTHAND = 3, MEMBER = 4;
    const twice = (SHADOWED) => 2 * SHADOWED;
    const result = [PLAIN.toFixed(1), twice(50), SHADOWED, { SHORTHAND }, { MEMBER: 9 }.MEMBER, MEMBER];`;
  const { outputText } = compile(source, 'file.ts', [constants]);
  expect(new Function(`${outputText}\nreturn result;`)()).toEqual(['16.0', 100, 2, { SHORTHAND: 3 }, 9, 4]);
  expect(outputText.match(/PLAIN/g)).toHaveLength(1);
});
