import typescript from '@rollup/plugin-typescript';
import { rmSync } from 'node:fs';
import { dts } from 'rollup-plugin-dts';
import { constants } from './scripts/constants.js';
import { LIBRARIES } from './scripts/libraries.js';

const isSibling = (id) => id.startsWith('@ordered-collections/');

function output(dir, format, extension) {
  return { dir, format, entryFileNames: `[name].${extension}`, chunkFileNames: `shared.${extension}` };
}

// A declared `#private` would make the types nominal, so that those of two copies of the library did not match.
const structuralTypes = {
  name: 'structural-types',
  renderChunk: (code) => code.replace(/^ *#private;\n/gm, ''),
};

/** The code and the types of one package, each as ESM and as CommonJS. */
function library(folder, entries, external) {
  const dir = `${folder}/dist`;
  const input = Object.fromEntries(entries.map((name) => [name, `${folder}/src/${name}.ts`]));
  rmSync(dir, { recursive: true, force: true });
  return [
    {
      input,
      external,
      plugins: [
        typescript({
          tsconfig: 'tsconfig.json',
          outDir: dir,
          noEmit: false,
          noEmitOnError: true,
          transformers: { after: [constants] },
        }),
      ],
      output: Object.entries({ es: 'js', cjs: 'cjs' }).map(([format, extension]) => ({
        ...output(dir, format, extension),
        sourcemap: true,
        minifyInternalExports: false,
      })),
    },
    {
      input,
      external,
      plugins: [dts({ tsconfig: 'tsconfig.json' }), structuralTypes],
      output: [output(dir, 'es', 'd.ts'), output(dir, 'es', 'd.cts')],
    },
  ];
}

// The root package holds a copy of all the others, because a git install cannot reach workspace dependencies.
const root = () => library('.', ['index']);

const packages = () => [
  ...library('packages/core', ['index', 'internal']),
  ...LIBRARIES.slice(1).flatMap((name) => library(`packages/${name}`, ['index'], isSibling)),
];

export default process.env.ROOT_ONLY ? root() : [...packages(), ...root()];
