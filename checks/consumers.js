// What applications do with the installed packages: load them both ways, compile against them and bundle them.
import { buildSync } from 'esbuild';
import { doesNotMatch, ok } from 'node:assert/strict';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { fixture, LIBRARIES, run, tool } from './support.js';

// For each import: its package, the most that it may cost in bytes when gzipped, and what it must leave out.
const BUNDLES = {
  binarySearch: ['core', 2000, /addOrReplace|holds at most|dequeue/],
  RandomAccessQueue: ['queue', 4600, /holds at most/],
  BigList: ['list', 12_600, /alphabetical|OrderedSet|dequeue|isFiled/],
  RangeSet: ['ranges', 23_500, /RangeMap|OrderedMap|dequeue/],
  OrderedSet: [
    'core',
    30_800,
    /OrderedMap|OrderedMultiSet|getOrInsert|equalRange|dequeue|isFiled|sublist|overlaps/,
  ],
  OrderedMap: ['map', 31_000, /OrderedSet|isSubsetOf|equalRange|dequeue|isFiled|sublist|overlaps/],
};

export function checkMixedModules(project) {
  copyFileSync(fixture('mixed-modules.js'), join(project, 'mixed-modules.js'));
  run(project, process.execPath, 'mixed-modules.js', ...LIBRARIES);
}

export function checkTypes(project) {
  for (const extension of ['mts', 'cts'])
    copyFileSync(fixture('consumer.ts'), join(project, `consumer.${extension}`));
  const setups = [
    { module: 'NodeNext', moduleResolution: 'NodeNext', files: ['consumer.mts', 'consumer.cts'] },
    { module: 'ESNext', moduleResolution: 'Bundler', files: ['consumer.mts'] },
  ];
  const common = { strict: true, skipLibCheck: false, noEmit: true, target: 'ES2022', types: [] };
  for (const compiler of ['typescript-5.0', 'typescript-5.6', 'typescript', 'typescript-7']) {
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
  for (const [name, [home, ceiling, unwanted]] of Object.entries(BUNDLES)) {
    for (const from of ['ordered-collections', `@ordered-collections/${home}`]) {
      const stdin = { contents: `export { ${name} } from '${from}';`, resolveDir: project };
      const [{ text }] = buildSync({
        stdin,
        bundle: true,
        minify: true,
        format: 'esm',
        write: false,
      }).outputFiles;
      const bytes = gzipSync(text, { level: 9 }).length;
      console.log(`  ${name} from ${from}: ${bytes} bytes, of at most ${ceiling}`);
      doesNotMatch(text, unwanted);
      ok(bytes <= ceiling, 'The bundle has outgrown its ceiling.');
    }
  }
}
