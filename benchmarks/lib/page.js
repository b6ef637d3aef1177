// Measurements of the Counts page itself.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

import { siteFolder } from './browser.js';

const route = (grid) => `#/counts?${new URLSearchParams(grid)}`;

/** Runs in the page. The triangle has axes only with its numbers, and the page is busy until they are those asked for. */
function isPainted() {
  return (
    document.querySelector('.counts-axes') &&
    !document.querySelector('.counts-main [aria-busy="true"]')
  );
}

async function settled(page) {
  await page.waitForFunction(isPainted);
}

/** Runs in the page. */
async function timeToPaint(hash, isPainted) {
  const start = performance.now();
  await new Promise((changed) => {
    addEventListener('hashchange', changed);
    location.hash = hash;
  });
  do await new Promise(requestAnimationFrame);
  while (!isPainted());
  await new Promise((painted) => setTimeout(painted));
  return (performance.now() - start) / 1000;
}

/** From a change of the address, on a page that shows a small grid, to the frame after the answer. */
export function paintSeconds(browser, grid) {
  return browser.onSite(route({ ...grid, genus: 0, darts: 3 }), async (page) => {
    await settled(page);
    return page.evaluate(`(${timeToPaint})(${JSON.stringify(route(grid))}, ${isPainted})`);
  });
}

/** The main-thread tasks over 50 ms, in seconds, while each slider is dragged there and back. */
export function longTasksWhileDragging(browser) {
  return browser.onSite(route({ genus: 0, darts: 1 }), async (page) => {
    await settled(page);
    await page.evaluate(() => {
      globalThis.longTasks = [];
      new PerformanceObserver((list) => {
        globalThis.longTasks.push(...list.getEntries().map(({ duration }) => duration / 1000));
      }).observe({ type: 'longtask' });
    });
    // The genus moves at the most darts, where grids are largest.
    for (const [name, stops] of [
      ['Darts', [1]],
      ['Genus', [1, 0]],
    ]) {
      const { x, y, width, height } = await page.getByRole('slider', { name }).boundingBox();
      await page.mouse.move(x + 4, y + height / 2);
      await page.mouse.down();
      for (const stop of stops)
        await page.mouse.move(x + stop * width, y + height / 2, { steps: 100 });
      await page.mouse.up();
      await settled(page);
    }
    if (!page.url().includes('darts=100')) throw new Error(`The drag ended at ${page.url()}.`);
    return page.evaluate(() => globalThis.longTasks);
  });
}

/** Every file that the home page asks for until it has settled, gzipped. */
export async function firstLoadKilobytes(browser) {
  const paths = new Set();
  const note = ({ url }) => paths.add(url === '/' ? 'index.html' : url);
  browser.siteServer.on('request', note);
  await browser.onSite('', settled);
  browser.siteServer.off('request', note);
  const sizes = [...paths].map((path) => gzipSync(readFileSync(join(siteFolder, path))).length);
  return sizes.reduce((sum, size) => sum + size) / 1000;
}
