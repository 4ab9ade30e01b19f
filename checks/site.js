// Uses the built site as a newcomer would: its search, its navigation, its links, and its charts on a phone.
import { equal, ok } from 'node:assert/strict';
import { inChromium } from './browser.js';

const SITE = 'http://localhost/site';
// For each search, a page that must be among the first results.
const SEARCHES = {
  rank: /\.html#indexof$/,
  nth: /\.html#at$/,
  median: /documents\/Recipes\.html/,
  'OrderedSet.at': /classes\/OrderedSet\.html#at$/,
};

await inChromium('', async (page) => {
  for (const [query, wanted] of Object.entries(SEARCHES)) {
    await page.goto(`${SITE}/index.html`);
    await page.waitForFunction('window.searchData');
    await page.click('#tsd-search-trigger');
    await page.locator('#tsd-search-input').pressSequentially(query, { delay: 20 });
    // The search waits for a pause in the typing.
    await page.waitForTimeout(1000);
    const found = await page
      .locator('#tsd-search-results a')
      .evaluateAll((links) => links.map(({ href }) => href));
    ok(
      found.some((href) => wanted.test(href)),
      `A search for ${query} finds only: ${found.join(' ')}`,
    );
  }

  await page.goto(`${SITE}/index.html`);
  await page.locator('#tsd-nav-container').getByRole('link', { name: 'Guide' }).click();
  await page.locator('p', { hasText: 'Reference:' }).getByRole('link', { name: 'RangeSet' }).click();
  await page.locator('p', { hasText: 'In the manual:' }).getByRole('link', { name: 'Ranges' }).click();
  await page.waitForURL(/Guide\.html#ranges$/);
  equal(await page.locator('#ranges').count(), 1);

  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto(`${SITE}/documents/Performance.html`);
  const scales = await page
    .locator('.tsd-typography img')
    .evaluateAll((images) => images.map((each) => each.width / each.naturalWidth));
  ok(
    scales.length > 0 && scales.every((scale) => scale > 0.9),
    `On a phone, the charts are scaled by ${scales}.`,
  );
});
console.log('The site passes.');
