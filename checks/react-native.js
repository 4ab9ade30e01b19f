// Compiles each build as React Native does, and runs the smoke suite on the output.
import { transformSync } from '@babel/core';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { compileFunction } from 'node:vm';
import { smoke } from './fixtures/smoke.js';
import { LIBRARIES, ROOT } from './support.js';

const require = createRequire(import.meta.url);
const preset = require.resolve('@react-native/babel-preset');

/** A `require` that compiles the library's files, as Metro's does. */
function loaderFor(extension, options) {
  const modules = new Map();
  function load(filename) {
    if (modules.has(filename)) return modules.get(filename);
    const source = readFileSync(filename, 'utf8');
    const { code } = transformSync(source, {
      filename,
      presets: [[preset, options]],
      babelrc: false,
      configFile: false,
    });
    const resolve = (id) => {
      const [, name, entry = 'index'] = /^@ordered-collections\/([\w-]+)\/?(\w+)?/.exec(id) ?? [];
      if (name) return load(join(ROOT, `packages/${name}/dist/${entry}.${extension}`));
      return id.startsWith('.') ? load(join(dirname(filename), id)) : require(id);
    };
    modules.set(filename, {});
    compileFunction(code, ['exports', 'require'], { filename })(modules.get(filename), resolve);
    return modules.get(filename);
  }
  return load;
}

for (const [extension, profile] of [
  ['js', 'hermes-stable'],
  ['cjs', 'default'],
]) {
  const load = loaderFor(extension, { unstable_transformProfile: profile });
  for (const folders of [['.'], LIBRARIES.map((name) => `packages/${name}`)]) {
    smoke(Object.assign({}, ...folders.map((folder) => load(join(ROOT, folder, `dist/index.${extension}`)))));
  }
}
