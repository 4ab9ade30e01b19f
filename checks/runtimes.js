import { buildSync } from 'esbuild';
import { deepEqual } from 'node:assert/strict';
import { inChromium } from './browser.js';
import { findNode24, fixture, LIBRARIES, ROOT, run, tool } from './support.js';

const ALL_FEATURES = ['set methods', 'iterator helpers'];

/** A script that puts the polyfill in the global `polyfill`, and leaves the engine's own Temporal as it is. */
function temporalPolyfill() {
  const entryPoints = [tool('@js-temporal/polyfill/dist/index.esm.js')];
  return buildSync({ entryPoints, bundle: true, globalName: 'polyfill', write: false }).outputFiles[0].text;
}

function smokeInChromium() {
  const imports = {
    ...Object.fromEntries(
      LIBRARIES.map((name) => [`@ordered-collections/${name}`, `/packages/${name}/dist/index.js`]),
    ),
    '@ordered-collections/core/internal': '/packages/core/dist/internal.js',
  };
  const body = `<script type="importmap">${JSON.stringify({ imports })}</script>`;
  return inChromium(body, async (page, version) => {
    await page.goto('http://localhost/');
    await page.addScriptTag({ content: temporalPolyfill() });
    await page.evaluate(async () => {
      const { checkMixedTemporals } = await import('/checks/fixtures/temporal-keys.js');
      const { polyfill, Temporal } = globalThis;
      checkMixedTemporals(await import('/dist/index.js'), Temporal, polyfill.Temporal);
    });
    const features = await page.evaluate(async (names) => {
      const { smoke } = await import('/checks/fixtures/smoke.js');
      smoke(await import('/dist/index.js'));
      return smoke(
        Object.assign(
          {},
          ...(await Promise.all(names.map((name) => import(`@ordered-collections/${name}`)))),
        ),
      );
    }, LIBRARIES);
    return [`Chromium ${version}`, features];
  });
}

function smokeIn(name, executable) {
  const features = JSON.parse(run(ROOT, executable, fixture('smoke-host.js')));
  return [`${name} ${run(ROOT, executable, '--version').trim()}`, features];
}

const report = ([runtime, features]) =>
  console.log(`${runtime} passes, with ${features.join(' and ') || 'ES2022 alone'}`);

report(smokeIn('Node', process.execPath));
for (const result of [
  smokeIn('Node', findNode24()),
  smokeIn('Bun', tool('@oven/bun-linux-x64/bin/bun')),
  await smokeInChromium(),
]) {
  deepEqual(result[1], ALL_FEATURES);
  report(result);
}
