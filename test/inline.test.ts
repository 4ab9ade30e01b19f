import { describe, expect, it } from 'vitest';
import { inlineMarked } from '../scripts/inline.js';

const run = (chunk: string, ...args: unknown[]) =>
  new Function(`const log = [];\n${chunk}\nreturn [host(...arguments), log];`)(...args);

describe('inlining in the build', () => {
  it.each([
    [
      'early returns, and none',
      'const f = (x) => { for (;;) { if (x > 2) return x; if (x < 0) break; x += 2; } };',
      'const y = f(x); return [x, y];',
    ],
    ['swapped arguments', 'const f = (x, y) => { return x - y; };', 'const y = 10; return f(y, x);'],
    [
      'a local with the name of an argument',
      'const f = (y) => { const x = 2 * y; return x; };',
      'return f(x);',
    ],
    [
      'arguments with effects',
      'const f = (a, b) => { log.push(a, b); return b; };',
      'return f(f(x, log.push(7)), log.push(8)) + log.push(9);',
    ],
    [
      'a branch without braces',
      'const f = ({ n }) => { log.push(n); };',
      'if (x > 0) f({ n: 1 }); else if (f({ n: 2 }) === undefined) f({ n: 3 });',
    ],
    [
      'calls that may not happen',
      'const f = (x) => { return log.push(x); };',
      'f(5); while (log.length < 3 && f(6)) x = x && f(7); return x > 0 ? f(8) : 0;',
    ],
    [
      'catch and finally',
      'const f = (x) => { try { return x.toFixed(x); } catch (e) { return e.name; } finally { log.push(1); } };',
      'const text = f(x); log.push(text);',
    ],
  ])('keeps the meaning of %s', (_, callee, body) => {
    const chunk = `${callee}\n// @inline f\nconst host = (x) => { ${body} };`;
    const inlined = inlineMarked(chunk, 1).toString();
    expect(inlined.split(/\bf\(/).length).toBeLessThan(chunk.split(/\bf\(/).length);
    for (const x of [-1, 0, 1, 5]) expect(run(inlined, x)).toEqual(run(chunk, x));
  });

  it.each([
    ['const g = () => {};', 'f();', 'f is not a function'],
    ['const f = () => {};', 'return 1 + f();', 'no statement starts'],
    ['const n = 1; const f = () => { return n; };', 'const n = 2; return f();', 'n in host hides'],
    ['const f = (a = 1) => {};', 'f(x);', 'one argument for each'],
    ['const f = (x, y) => {};', 'f(x, x++);', 'one argument for each'],
    ['const f = () => { f(); };', 'f();', 'call itself'],
    ['const f = (x) => { return () => x; };', 'const get = f(x); x++;', 'holds a function'],
  ])('refuses %s in %s', (callee, body, message) => {
    expect(() => inlineMarked(`${callee}\n// @inline f\nconst host = (x) => { ${body} };`, 1)).toThrow(
      message,
    );
  });

  it('refuses a chunk that has lost a mark', () => {
    expect(() => inlineMarked('const host = () => {};', 1)).toThrow('line before');
  });
});
