// Stands in for vitest. It only lists the tests, for run.js to choose from.
import { chai, JestAsymmetricMatchers, JestChaiExpect, JestExtend } from '@vitest/expect';

[JestExtend, JestChaiExpect, JestAsymmetricMatchers].forEach(chai.use);

export const expect = chai.expect;

function declaring(take) {
  const declare = (_name, body) => void take(body);
  declare.each = (rows) => (_name, body) => {
    const spreads = rows.every(Array.isArray);
    for (const row of rows) take(() => body(...(spreads ? row : [row])));
  };
  return declare;
}

export const it = declaring((body) => globalThis.tests.push(body));
export const describe = declaring((body) => body());
