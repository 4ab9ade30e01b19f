import { deepEqual } from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { findNode24, fixture, LIBRARIES, ROOT, run, tool } from './support.js';

const ALL_FEATURES = ['set methods', 'iterator helpers'];

function findChromium() {
  const candidates = [
    process.env.CHROMIUM,
    ...process.env.PATH.split(delimiter).map((dir) => join(dir, 'chromium')),
  ];
  const found = candidates.find((path) => path && existsSync(path));
  if (!found) throw new Error('Chromium was not found. Install it, or set CHROMIUM to its path.');
  return found;
}

async function smokeInChromium() {
  const imports = {
    ...Object.fromEntries(
      LIBRARIES.map((name) => [`@ordered-collections/${name}`, `/packages/${name}/dist/index.js`]),
    ),
    '@ordered-collections/core/internal': '/packages/core/dist/internal.js',
  };
  const body = `<script type="importmap">${JSON.stringify({ imports })}</script>`;
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    // Every request is answered from the checkout, so no server is needed.
    await page.route('**/*', (route) => {
      const { pathname } = new URL(route.request().url());
      return route.fulfill(
        pathname === '/' ? { body, contentType: 'text/html' } : { path: join(ROOT, pathname) },
      );
    });
    await page.goto('http://localhost/');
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
    return [`Chromium ${browser.version()}`, features];
  } finally {
    await browser.close();
  }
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
