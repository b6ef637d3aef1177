// What a class needs of the site as a whole: projector, sharing, embedding and working offline.
import { cp, readFile, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { serve } from '../package/serve.js';
import { copied } from './support/page.js';
import { allAnswers, ANSWERS } from './support/lessons.js';
import {
  expect,
  expectAccessible,
  expectInSight,
  serveSite,
  settled,
  test,
} from './support/site.js';

const stop = (server) => new Promise((resolve) => server.close(resolve).closeAllConnections());

/** Opens a served site, waits until the browser has stored it, stops the server and returns its port. */
async function visitOnce(page, { server, url }, route = '') {
  await page.goto(url + route);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await stop(server);
  return Number(new URL(url).port);
}

test('the projector switch enlarges the page, and stays on from page to page', async ({ page }) => {
  await page.goto('#/counts');
  const size = () => page.evaluate(() => parseFloat(getComputedStyle(document.body).fontSize));
  const usual = await size();
  await page.getByRole('button', { name: 'Projector' }).click();
  await page.getByRole('link', { name: 'Inspect' }).click();
  await expect(page).toHaveURL(/#\/inspect\?projector=1$/);
  expect(await size()).toBeGreaterThan(1.2 * usual);
});

test('the projector switch outlasts a link that is opened in its tab', async ({ page, site }) => {
  await page.goto('#/counts');
  const projector = page.getByRole('button', { name: 'Projector' });
  await projector.click();
  await page.goto('#/gallery?darts=3');
  await expect(page).toHaveURL(/darts=3&projector=1$/);
  await page.goto('?from=course#/counts?darts=5');
  await expect(page).toHaveURL(/darts=5&projector=1$/);
  await page.getByRole('button', { name: 'Share' }).click();
  expect(await copied(page, 'Copy embed code')).toContain(
    `"${site}?from=course#/counts?darts=5&amp;embed=1"`,
  );

  await page.getByRole('link', { name: 'Series' }).click();
  await projector.click();
  await page.goBack();
  await expect(page).toHaveURL(/darts=5$/);
  await expect(projector).toHaveAttribute('aria-pressed', 'false');
});

test('a link out of an embedded lesson opens the whole site in a new tab', async ({
  page,
  context,
}) => {
  await page.goto(`#/learn?lesson=darts&step=${ANSWERS.darts.length + 1}&embed=1`);
  const link = page.locator('main a[href^="#/"]').first();
  const [tab] = await Promise.all([context.waitForEvent('page'), link.click()]);
  await expect(tab.getByRole('navigation', { name: 'Pages' })).toBeVisible();
  await expect(page).toHaveURL(/lesson=darts&step=\d+&embed=1$/);
});

test('Share gives the exact view, as a link, a QR code and a frame', async ({ page, site }) => {
  const view = '#/counts?kind=sensed&genus=2&darts=9';
  await page.goto(view);
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByLabel('Link to this view')).toHaveValue(site + view);
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  const frameCode = await copied(page, 'Copy embed code');
  await expectAccessible(page);

  await page.route('**/course.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: frameCode }),
  );
  await page.goto('course.html');
  const frame = page.frameLocator('iframe');
  await expect(frame.locator('.counts-grid')).toContainText('119436 sensed');
  await expect(frame.getByRole('navigation')).toHaveCount(0);
});

test("the exercises and the grid of the teaching guide's plan fit a projector", async ({
  page,
}) => {
  const guide = await readFile(new URL('../docs/teaching.md', import.meta.url), 'utf8');
  const planned = [...guide.matchAll(/^\| \d+–\d+ +\| `(#\/(?:counts|learn\?exercise).*?)`/gm)];
  expect(planned).toHaveLength(3);
  for (const [, link] of planned) {
    for (const [width, height] of [
      [1024, 768],
      [1280, 720],
    ]) {
      await page.setViewportSize({ width, height });
      await page.goto(`${link}&projector=1`);
      await settled(page);
      const parts = link.includes('counts') ? '[data-track], .counts-axes' : '.learn-problem';
      await expect(page.locator(parts).first()).toBeVisible();
      for (const part of await page.locator(parts).all()) await expectInSight(part);
    }
  }
});

test('every embedded step fits the frame that Share gives', async ({ page }) => {
  await page.setViewportSize({ width: 800, height: 720 });
  for (const lesson of Object.keys(ANSWERS)) {
    await page.goto(`#/learn?lesson=${lesson}&embed=1`);
    const steps = page.getByRole('navigation', { name: 'Steps' });
    for (const [place, answer] of allAnswers(lesson).entries()) {
      if (place > 0) await steps.getByRole('button', { name: 'Next' }).click();
      await expect(steps).toContainText(`Step ${place + 1} of`);
      const prediction = page.getByRole('group', { name: /^Predict/ });
      if (answer !== null) {
        await prediction.getByRole('button', { name: answer, exact: true }).click();
        await expectInSight(prediction);
      }
      await expectInSight(steps);
      expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
    }
  }
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit, every page works with the server stopped', async ({ page }) => {
    await visitOnce(page, await serveSite());
    await page.reload();
    await page.getByRole('slider', { name: 'Darts' }).fill('14');
    await expect(page.locator('.counts-grid')).toContainText('47168678571');
    for (const name of ['Gallery', 'Inspect', 'Series', 'Learn']) {
      await page.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name }).click();
      await expect(page).toHaveTitle(new RegExp(name));
      await settled(page);
      await expect(page.getByRole('alert')).toHaveCount(0);
    }
  });

  test('the stored site steps aside when another project takes its port', async ({ page }) => {
    const port = await visitOnce(page, await serveSite());
    const other = createServer((_, response) => response.end('Another project'));
    await new Promise((resolve) => other.listen(port, '127.0.0.1', resolve));
    await page.reload();
    await expect(page.locator('body')).toHaveText('Another project');
    await stop(other);
  });

  test('a new version replaces the old one whole, when it is asked for', async ({ page }) => {
    const folder = test.info().outputPath('site');
    await cp(fileURLToPath(new URL('../www/dist', import.meta.url)), folder, { recursive: true });
    const port = await visitOnce(page, await serve(folder, { port: 0 }), '#/counts?darts=9');

    const edit = async (name, from, to) =>
      writeFile(join(folder, name), (await readFile(join(folder, name), 'utf8')).replace(from, to));
    await edit('index.html', '<body>', '<body data-version="next">');
    await edit('sw.js', /(index\.html`,revision:`)/, '$1next');
    const second = await serve(folder, { port });
    await page.reload();
    const update = page.getByRole('button', { name: 'Update' });
    await expect(update).toBeVisible();
    await expect(page.locator('body')).not.toHaveAttribute('data-version');
    await update.click();
    await expect(page.locator('body')).toHaveAttribute('data-version', 'next');
    await expect(page.locator('.counts-grid')).toContainText('1138261');
    await stop(second.server);
  });
});
