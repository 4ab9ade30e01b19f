// Stands in for vitest. It only lists the tests, for run.js to choose from.
import { chai, JestAsymmetricMatchers, JestChaiExpect, JestExtend } from '@vitest/expect';
import { fn, spyOn } from '@vitest/spy';

[JestExtend, JestChaiExpect, JestAsymmetricMatchers].forEach(chai.use);

export const expect = chai.expect;

/** The descriptor that each stubbed global had. */
const stubbed = new Map();

export const vi = {
  fn,
  spyOn,
  stubGlobal(name, value) {
    if (!stubbed.has(name)) stubbed.set(name, Object.getOwnPropertyDescriptor(globalThis, name));
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
  },
  unstubAllGlobals() {
    for (const [name, descriptor] of stubbed) Object.defineProperty(globalThis, name, descriptor);
    stubbed.clear();
  },
};

/** The `afterEach` hooks of the suites that are being declared. */
let hooks = [];

export const afterEach = (hook) => void hooks.push(hook);

function declaring(take) {
  const declare = (_name, body) => void take(body);
  declare.each = (rows) => (_name, body) => {
    const spreads = rows.every(Array.isArray);
    for (const row of rows) take(() => body(...(spreads ? row : [row])));
  };
  return declare;
}

export const it = declaring((body) => {
  const after = hooks;
  globalThis.tests.push(async () => {
    await body();
    for (const hook of after) await hook();
  });
});

export const describe = declaring((body) => {
  const outer = hooks;
  hooks = [...outer];
  body();
  hooks = outer;
});
