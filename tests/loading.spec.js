// What each page fetches: how much, which wasm modules, and in what order.
import { homeKilobytes } from './support/firstLoad.js';
import { open } from './support/page.js';
import { expect, serveSite, test } from './support/site.js';

/** The names of the wasm modules that a page has asked for so far, in alphabetical order. */
function watchModules(page) {
  const names = new Set();
  page.on('request', (request) => {
    const match = /(\w+)_bg-.*\.wasm$/.exec(request.url());
    if (match) names.add(match[1]);
  });
  return () => [...names].sort();
}

test('the home page shows its grid within 300 kB, and its picture within 800', async ({ page }) => {
  const site = await serveSite();
  const modules = watchModules(page);
  const { first, picture } = await homeKilobytes(page, site);
  site.server.close().closeAllConnections();
  expect(modules()).toEqual(['counts', 'pictures']);
  expect(first).toBeGreaterThan(200);
  expect(first).toBeLessThan(300);
  expect(first + picture).toBeLessThanOrEqual(800);
});

for (const [link, expected, later = []] of [
  ['gallery?darts=3', ['enumeration', 'pictures']],
  // The passport is counted once the facts are known.
  ['inspect', ['explore', 'pictures'], ['enumeration']],
  ['learn?lesson=darts', ['explore', 'pictures']],
  // Its plots, below the formula, count for themselves.
  ['series', ['enumeration'], ['counts']],
]) {
  test(`${link} asks at once for the modules that it opens with, and for no needless one`, async ({
    page,
  }) => {
    const modules = watchModules(page);
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route('**/*.wasm', (route) => released.then(() => route.continue()));
    const opening = open(page, link);
    await expect.poll(modules).toEqual(expected);
    release();
    await opening;
    expect(modules().filter((name) => !later.includes(name))).toEqual(expected);
  });
}

test('the equation fetches its module and its typesetter only once it is opened', async ({
  page,
}) => {
  const modules = watchModules(page);
  await open(page, 'inspect?example=tetrahedron');
  expect(modules()).toContain('explore');
  expect(modules()).not.toContain('belyi');
  expect(
    await page.evaluate(() => [...document.fonts].map(({ family }) => family).join()),
  ).not.toContain('KaTeX');
  await page.getByText('Equation', { exact: true }).click();
  await expect(page.locator('.equation-factor .katex').first()).toBeVisible();
  expect(modules()).toContain('belyi');
});

test('the facts do not need the module of pictures, whose failure can be retried', async ({
  page,
}) => {
  await page.route('**/pictures_bg*.wasm', (route) => route.abort());
  await page.goto('#/inspect?example=tetrahedron');
  const failure = page.getByRole('alert').filter({ hasText: 'could not be loaded' }).first();
  await expect(failure).toBeVisible();
  await expect(page.getByText('Monodromy', { exact: false }).first()).toBeVisible();
  await page.unroute('**/pictures_bg*.wasm');
  await failure.getByRole('button', { name: 'Try again' }).click();
  await expect(page.locator('.picture [data-dart]').first()).toBeAttached();
});
