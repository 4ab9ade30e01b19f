// Bundles single imports from the installed packages, as applications do, and checks what each brings along.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { build } from 'esbuild';
import { doesNotMatch, ok } from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import webpack from 'webpack';

// For each import: its package, its ceiling in gzipped bytes, and what it must leave out. A ceiling is an alarm for
// an accident, about 5% above the largest bundler's output. Raise it in the commit that adds something worth its bytes.
const BUNDLES = {
  binarySearch: ['core', 3300, /addOrReplace|holds at most|dequeue/],
  RandomAccessQueue: ['queue', 5900, /holds at most/],
  BigList: ['list', 14_400, /alphabetical|OrderedSet|dequeue|isFiled/],
  RangeSet: ['ranges', 26_200, /RangeMap|OrderedMap|dequeue/],
  OrderedSet: [
    'core',
    39_200,
    /OrderedMap|OrderedMultiSet|getOrInsert|equalRange|dequeue|isFiled|sublist|overlaps|LazySet|nested only|An operand gained/,
  ],
  OrderedMap: [
    'map',
    39_500,
    /OrderedSet|isSubsetOf|equalRange|dequeue|isFiled|sublist|overlaps|LazySet|nested only|An operand gained/,
  ],
  unionOf: ['core', 45_700, /OrderedMap|OrderedMultiSet|dequeue|isFiled|sublist|to merge are/],
  mergeSorted: ['core', 19_600, /OrderedMap|dequeue|isFiled|sublist|LazySet|nested only/],
};

/** Each gives the minified bundle of an entry file. */
const BUNDLERS = {
  async esbuild(entry) {
    const options = { entryPoints: [entry], bundle: true, minify: true, format: 'esm', write: false };
    return (await build(options)).outputFiles[0].text;
  },
  async rollup(entry) {
    const bundle = await rollup({ input: entry, plugins: [nodeResolve(), terser()] });
    return (await bundle.generate({ format: 'es' })).output[0].code;
  },
  async webpack(entry) {
    const output = { path: `${entry}.out`, filename: 'main.js' };
    const stats = await promisify(webpack)({ mode: 'production', entry, output });
    ok(!stats.hasErrors(), stats.toString());
    return readFileSync(join(output.path, output.filename), 'utf8');
  },
};

export async function checkBundles(project) {
  const entry = join(project, 'entry.js');
  for (const [name, [home, ceiling, unwanted]] of Object.entries(BUNDLES)) {
    for (const from of ['ordered-collections', `@ordered-collections/${home}`]) {
      writeFileSync(entry, `import { ${name} } from '${from}'; globalThis.used = ${name};`);
      const texts = await Promise.all(Object.values(BUNDLERS).map((bundle) => bundle(entry)));
      const sizes = texts.map((text) => gzipSync(text, { level: 9 }).length);
      const listed = Object.keys(BUNDLERS).map((bundler, i) => `${bundler} ${sizes[i]}`);
      console.log(`  ${name} from ${from}, of at most ${ceiling} bytes: ${listed.join(', ')}`);
      for (const text of texts) doesNotMatch(text, unwanted);
      ok(Math.max(...sizes) <= ceiling, 'The bundle has outgrown its ceiling.');
    }
  }
}
