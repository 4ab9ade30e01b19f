// Stands in for vitest. Each test runs where it is declared, so the first failure ends the process.
import { chai, JestAsymmetricMatchers, JestChaiExpect, JestExtend } from '@vitest/expect';

[JestExtend, JestChaiExpect, JestAsymmetricMatchers].forEach(chai.use);

export const expect = chai.expect;

export function it(_name, body) {
  body();
}

it.each = (rows) => (_name, body) => {
  const spreads = rows.every(Array.isArray);
  for (const row of rows) body(...(spreads ? row : [row]));
};

export const describe = it;
