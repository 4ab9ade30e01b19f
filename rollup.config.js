import { rmSync } from 'node:fs';
import { dts } from 'rollup-plugin-dts';
import { LIBRARIES } from './scripts/libraries.js';
import { typescript } from './scripts/typescript.js';

const isSibling = (id) => id.startsWith('@ordered-collections/');

function output(dir, format, extension) {
  return { dir, format, entryFileNames: `[name].${extension}`, chunkFileNames: `shared.${extension}` };
}

// A declared `#private` would make the types nominal, so that those of two copies of the library did not match.
const structuralTypes = {
  name: 'structural-types',
  renderChunk: (code) => code.replace(/^ *#private;\n/gm, ''),
};

// Bun and esbuild apply the nearest tsconfig.json to a linked package too. The repository's would lead a sibling's
// import of core to the source, and an application that also imports core would then hold two copies of it.
const emptyTsconfig = {
  name: 'empty-tsconfig',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'tsconfig.json', source: '{}\n' });
  },
};

/** The code of one package, as ESM and as CommonJS. */
function code({ dir, input, external }) {
  rmSync(dir, { recursive: true, force: true });
  return {
    input,
    external,
    plugins: external ? [typescript, emptyTsconfig] : [typescript],
    output: Object.entries({ es: 'js', cjs: 'cjs' }).map(([format, extension]) => ({
      ...output(dir, format, extension),
      sourcemap: true,
      minifyInternalExports: false,
    })),
  };
}

function types({ dir, input, external }) {
  return {
    input,
    external,
    plugins: [dts({ tsconfig: 'tsconfig.json' }), structuralTypes],
    output: [output(dir, 'es', 'd.ts'), output(dir, 'es', 'd.cts')],
  };
}

function library(folder, entries, external) {
  const input = Object.fromEntries(entries.map((name) => [name, `${folder}/src/${name}.ts`]));
  return { dir: `${folder}/dist`, input, external };
}

// The root package holds a copy of all the others, because a git install cannot reach workspace dependencies.
const root = library('.', ['index']);

const all = [
  library('packages/core', ['index', 'internal']),
  ...LIBRARIES.slice(1).map((name) => library(`packages/${name}`, ['index'], isSibling)),
  root,
];

const TARGETS = {
  code: () => all.map(code),
  types: () => all.map(types),
  root: () => [code(root), types(root)],
};

export default TARGETS[process.env.TARGET];
