import { createRequire } from 'node:module';

/** The default export of a CommonJS module, which Node's `import` and Bun's wrap differently. */
export const defaultOf = (id) => createRequire(import.meta.url)(id).default;
