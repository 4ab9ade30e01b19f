import { expect, it } from 'vitest';
import { compile } from '../scripts/typescript.js';

const build = (source) => compile(source, 'file.ts').outputText;

it.each([
  'const a = Math.max(1), b = 2;',
  'const a = 1, b = Math.max(2);',
  'const [a] = Array.of(1), { b } = { b: a + 1 };',
  'let a = Math.max(1), b = 2;',
  'const a = one(), b = 2; function one() { return 1; }',
  'class A { static x = 1 } class B extends A {} B.x = 2; const a = A.x, b = B.x;',
  'function f() { return { x: 1, get() { return this.x; } }; } const a = f().get(), b = 2;',
  'function* g() { yield* arguments; } const [a, b] = g(1, 2);',
])('keeps the meaning of %s', (source) => {
  expect(new Function(`${build(source)}\nreturn [a, b];`)()).toEqual([1, 2]);
});

it.each([
  ['function f() { return this; }', /would become an arrow/],
  ['function f() { return () => arguments.length; }', /would become an arrow/],
  ['function f(a = this) {}', /would become an arrow/],
  ['function f() { return new.target; }', /would become an arrow/],
  ['function F() {} const f = () => new F();', /would become an arrow/],
  ['function F() {} F.prototype.x = 1;', /would become an arrow/],
  ['function F() {} class G extends F {}', /would become an arrow/],
  ['async function f() {}', /async or a default export/],
  ['export default class A {}', /async or a default export/],
  ['export const a = await Promise.resolve(1);', /top-level await/],
  ['class A {} setUpSomethingElse();', /would be dropped with it/],
])('refuses %s', (source, message) => {
  expect(() => build(source)).toThrow(message);
});
