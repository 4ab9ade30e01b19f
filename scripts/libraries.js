import { readdirSync } from 'node:fs';

/** The folder of each published package. Core comes first, because the others build on it. */
export const LIBRARIES = [
  'core',
  ...readdirSync(new URL('../packages', import.meta.url)).filter(
    (name) => name !== 'core' && name !== 'examples',
  ),
];

/** The same as paths, and then the root, which holds a copy of them all. */
export const PUBLISHED = [...LIBRARIES.map((name) => `packages/${name}`), '.'];
