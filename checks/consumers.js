// What applications do with the installed packages: load them both ways, compile against them and bundle them.
import { buildSync } from 'esbuild';
import { doesNotMatch, match, ok } from 'node:assert/strict';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { fixture, run, tool } from './support.js';

const BUNDLE_GOAL = 9000;
// The bundle is over its goal (see the README's limits). This ceiling keeps it from growing further.
const BUNDLE_CEILING = 20_500;

export function checkMixedModules(project) {
  copyFileSync(fixture('mixed-modules.js'), join(project, 'mixed-modules.js'));
  run(project, process.execPath, 'mixed-modules.js');
}

export function checkTypes(project) {
  for (const extension of ['mts', 'cts'])
    copyFileSync(fixture('consumer.ts'), join(project, `consumer.${extension}`));
  const setups = [
    { module: 'NodeNext', moduleResolution: 'NodeNext', files: ['consumer.mts', 'consumer.cts'] },
    { module: 'ESNext', moduleResolution: 'Bundler', files: ['consumer.mts'] },
  ];
  const common = { strict: true, skipLibCheck: false, noEmit: true, target: 'ES2022', types: [] };
  for (const compiler of ['typescript-5.6', 'typescript', 'typescript-7']) {
    for (const { files, ...resolution } of setups) {
      for (const lib of ['ES2022', 'ESNext']) {
        const config = `tsconfig.${resolution.moduleResolution}.${lib}.json`;
        const compilerOptions = { ...common, ...resolution, lib: [lib] };
        writeFileSync(join(project, config), JSON.stringify({ compilerOptions, files }));
        run(project, process.execPath, tool(`${compiler}/bin/tsc`), '--project', config);
      }
    }
  }
}

export function checkBundle(project) {
  for (const name of ['ordered-collections', '@ordered-collections/core']) {
    const stdin = { contents: `export { OrderedSet } from '${name}';`, resolveDir: project };
    const [{ text }] = buildSync({
      stdin,
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    }).outputFiles;
    const bytes = gzipSync(text, { level: 9 }).length;
    console.log(`  OrderedSet from ${name}: ${bytes} bytes (goal ${BUNDLE_GOAL}, ceiling ${BUNDLE_CEILING})`);
    match(text, /addOrReplace/);
    doesNotMatch(text, /OrderedMap|OrderedMultiSet|RandomAccessQueue|getOrInsert|equalRange|dequeue/);
    ok(bytes <= BUNDLE_CEILING, 'The bundle has outgrown its ceiling.');
  }
}
