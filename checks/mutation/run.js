import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';

const active = process.env.__STRYKER_ACTIVE_MUTANT__;
const code = readFileSync('reports/mutation-suites.cjs', 'utf8')
  .replace(/stryMutAct_9fa48\d*\("(\d+)"\)/g, (_, id) => String(id === active))
  .replace(/stryCov_9fa48\d*\("[^)]*\)/g, '0');

process.env.LIGHT = 'true';
compileFunction(code, ['require'])(createRequire(import.meta.url));
