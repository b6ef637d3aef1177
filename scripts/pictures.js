// npm run pictures: makes the pictures of the manual from the built site and package.
import { join } from 'node:path';

import { chromiumOptions } from './lib/browsers.js';
import { buildAll } from './lib/build.js';
import { exitOnFailure, root } from './lib/run.js';
import { pictureRound } from './lib/setPictures.js';

const PAGES = {
  counts: 'counts?kind=sensed&genus=2&darts=9&vertices=2&hyperedges=2',
  gallery: 'gallery?genus=1&darts=5',
  inspect: 'inspect?example=cube',
  series: 'series?genus=2',
  lesson: 'learn?lesson=faces&projector=1',
};

const ON_TORUS = '(1,2,3,4)(5,6,7), (1,5,3)(2,6,4,7)';
const ON_PRETZEL = '(1,2,3,5)(4,7,6,9)(8,10,11,12), (1,2,4,3,6,7,10)(5,8,11)(9,12)';
const KLEIN_QUARTIC = '<x, y | x^3, y^2, (xy)^7, [x,y]^4>';

/** @type {Record<string, [text: string, options: object][]>} Each is a row of drawings. */
const DRAWINGS = {
  styles: ['bipartite', 'regions', 'medial'].map((style) => [ON_TORUS, { style }]),
  pretzel: [[ON_PRETZEL, { view: 'surface' }]],
  disc: [[KLEIN_QUARTIC, { view: 'true-shape', labels: false }]],
};

exitOnFailure();
await buildAll();
// These may only just have been installed or built.
const { chromium } = await import('@playwright/test');
const { serve } = await import('../package/serve.js');
const { draw } = await import('hypermap-explorer');

const { server, url } = await serve(join(root, 'www', 'dist'), { port: 0 });
const browser = await chromium.launch(chromiumOptions());
/** @param {string} name */
const file = (name) => ({ path: join(root, 'docs', 'images', `${name}.png`) });

for (const [name, link] of Object.entries(PAGES)) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(`${url}#/${link}`);
  // Some pictures start only after the page has rested for a moment.
  await page.waitForTimeout(3000);
  await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
  await page.screenshot(file(name));
  await page.close();
}

for (const [name, row] of Object.entries(DRAWINGS)) {
  const page = await browser.newPage();
  const drawings = await Promise.all(row.map(([text, options]) => draw(text, options)));
  await page.setContent(
    `<main style="display: inline-flex; gap: 40px">${drawings.join('')}</main>`,
  );
  await page.locator('main').screenshot(file(name));
}

await pictureRound(browser, url, file);

await browser.close();
server.closeAllConnections();
server.close();
