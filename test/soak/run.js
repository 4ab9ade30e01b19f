// The checks at scale, on the built package: npm run soak -- [--seed N] [--only scale|memory|random|lazy]
import { parseArgs } from 'node:util';
import { checkLazySets } from './lazy.js';
import { checkMemory } from './memory.js';
import { checkRandomOperations } from './random.js';
import { checkScale } from './scale.js';

const CHECKS = { scale: checkScale, memory: checkMemory, random: checkRandomOperations, lazy: checkLazySets };
const { values } = parseArgs({
  options: { seed: { type: 'string', default: '1' }, only: { type: 'string' } },
});
const names = values.only ? [values.only] : Object.keys(CHECKS);
if (!/^\d+$/.test(values.seed) || !Object.hasOwn(CHECKS, names[0])) {
  console.error(`Usage: npm run soak -- [--seed INTEGER] [--only ${Object.keys(CHECKS).join('|')}]`);
  process.exit(2);
}

console.log(`Seed ${values.seed}`);
for (const name of names) await CHECKS[name](Number(values.seed));
console.log('Passed.');
