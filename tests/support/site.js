// The fixtures of every browser test: the release build, served from a sub-path, watched for faults.
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

import { expect, test as base } from '@playwright/test';

import { serve } from '../../package/serve.js';
import { axeFindings } from './axe.js';
import { SCREENS } from './screens.js';

export { expect };

export function serveSite() {
  const folder = fileURLToPath(new URL('../../www/dist', import.meta.url));
  return serve(folder, { port: 0, base: '/course/hypermaps/' });
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures from this pattern
    async ({}, use) => {
      const { server, url } = await serveSite();
      await use(url);
      server.closeAllConnections();
      server.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site),
  // No test may see an uncaught error, a breach of the security policy, or a request to another host.
  page: async ({ page }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) faults.push(message.text());
    });
    page.on('request', (request) => {
      if (!/^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url())) faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** Runs `action`, and returns the file that it downloads. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString('utf8') };
}

/** Waits until nothing on the page is being computed. */
export async function settled(page) {
  await expect(page.locator('main h1')).toBeAttached();
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
}

/** No timer or frame of the page runs after this, so input meets whatever is ready at once. */
export async function stopClock(page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
}

export async function expectNoAxeFinding(page) {
  expect(await axeFindings(page)).toEqual([]);
}

/** The whole of it is on the screen, but for rounding. */
export const expectInSight = (locator) => expect(locator).toBeInViewport({ ratio: 0.99 });

/** No serious axe finding, light or dark, and no sideways scroll at 360 px. */
export async function expectAccessible(page) {
  for (const [colorScheme, screen] of [
    ['dark', SCREENS.smallPhone],
    ['light', SCREENS.laptop],
  ]) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize(screen);
    await settled(page);
    await expectNoAxeFinding(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      screen.width,
    );
  }
}
