// A second copy of the library, as CommonJS. An application gets two when one of its parts imports and another requires.
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { typescript } from '../../scripts/typescript.js';

const folder = mkdtempSync(join(tmpdir(), 'ordered-collections-'));
const file = join(folder, 'index.cjs');
await (await rollup({ input: 'src/index.ts', plugins: [typescript] })).write({ file, format: 'cjs' });

export const otherBuild = createRequire(import.meta.url)(file);

rmSync(folder, { recursive: true });
