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
  equation: 'inspect?R=1,3,2,5,6,4&L=2,1,4,3,5,6&view=plane&open=equation&factor=4',
  series: 'series?genus=2',
  lesson: 'learn?lesson=faces&projector=1',
};

const ON_TORUS = '(1,2,3,4)(5,6,7), (1,5,3)(2,6,4,7)';
const ON_PRETZEL = '(1,2,3,5)(4,7,6,9)(8,10,11,12), (1,2,4,3,6,7,10)(5,8,11)(9,12)';
const THREE_TREES = [
  '(2,3)(4,5,6), (1,2)(3,4)',
  '(2,3,4)(5,6), (1,2)(4,5)',
  '(2,3,4)(5,6), (1,2)(3,5)',
];
const MATHIEU_TREE =
  '(1,2)(3,4)(5,6,7,8)(10,11,12,13)(14,15,16,17)(19,20,21,22), (1,3)(2,5)(6,9)(8,10)(11,14)(12,18)(13,19)(20,23)';
const KLEIN_QUARTIC = '<x, y | x^3, y^2, (xy)^7, [x,y]^4>';

/** @type {Record<string, [text: string, options: object][]>} Each is a row of drawings. */
const DRAWINGS = {
  styles: ['bipartite', 'regions', 'medial'].map((style) => [ON_TORUS, { style }]),
  pretzel: [[ON_PRETZEL, { view: 'surface' }]],
  disc: [[KLEIN_QUARTIC, { view: 'true-shape', labels: false }]],
  'three-trees': THREE_TREES.map((text) => [text, { view: 'plane' }]),
};

/** @type {Record<string, string[]>} Each is a sheet of the plane view. */
const PLANE_SHEETS = {
  'plane-trees': [
    '(1,2,3,4,5), (1)(2)',
    '(2,3)(4,5), (1,2)(3,4)',
    '(1,2,3)(4,5,6), (1,4)(2,7)',
    '(1,3,2)(4,6,5), (1,4)(2,7)',
    ...THREE_TREES,
    MATHIEU_TREE,
  ],
  'plane-faces': [
    '<x, y | x^3, y^2, (xy)^3>',
    '<x, y | x^3, y^2, (xy)^4>',
    '<x, y | x^4, y^2, (xy)^3>',
    '<x, y | x^3, y^2, (xy)^5>',
    '<x, y | x^5, y^2, (xy)^3>',
    '(1,3,10,5,4,9,2,7), (1,7,12,8,6,2,9,11)(3,4)',
    '(1,14,3,9,8,4,5,10,2), (1,6,17,2,16,15,13,9,7,19,12,3)(4,20,10,18,11,5)',
    '(1,25,29,24,22,3,26,16,30,11,27,4,8,18,21,28,2,12,15)(5,10)(7,9,14,19,13)(20,23), (1,12,6,2,21,3)(4,20,11,16,13,5,7,18,8)(9,10,19,17)',
  ],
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
  // An open fold is what such a picture is about.
  await page.evaluate(
    `document.querySelector('.inspect-equation [open]')?.scrollIntoView({ block: 'end' })`,
  );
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

for (const [name, subjects] of Object.entries(PLANE_SHEETS)) {
  const page = await browser.newPage();
  const drawings = await Promise.all(
    subjects.map((text) => draw(text, { view: 'plane', labels: false })),
  );
  await page.setContent(
    `<main style="display: inline-grid; grid-template-columns: repeat(4, auto); gap: 24px; zoom: 0.45">${drawings.join('')}</main>`,
  );
  await page.locator('main').screenshot(file(name));
}
await pictureRound(browser, url, file);

await browser.close();
server.closeAllConnections();
server.close();
