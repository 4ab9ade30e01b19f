import { readdirSync } from 'node:fs';

/** The folder of each published package. Core comes first, because the others build on it. */
export const LIBRARIES = [
  'core',
  ...readdirSync(new URL('../packages', import.meta.url)).filter(
    (name) => name !== 'core' && name !== 'examples',
  ),
];
