import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { ROOT } from './support.js';

function findChromium() {
  const candidates = [
    process.env.CHROMIUM,
    ...process.env.PATH.split(delimiter).map((dir) => join(dir, 'chromium')),
  ];
  const found = candidates.find((path) => path && existsSync(path));
  if (!found) throw new Error('Chromium was not found. Install it, or set CHROMIUM to its path.');
  return found;
}

/**
 * Runs `use(page, version)` in Chromium. Every request is answered from the checkout, so no server is needed.
 *
 * @param home - The HTML of the page at `/`.
 */
export async function inChromium(home, use) {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    await page.route('**/*', (route) => {
      const { pathname } = new URL(route.request().url());
      return route.fulfill(
        pathname === '/' ? { body: home, contentType: 'text/html' } : { path: join(ROOT, pathname) },
      );
    });
    return await use(page, browser.version());
  } finally {
    await browser.close();
  }
}
