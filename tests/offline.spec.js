// When the site is stored, two copies of it on one host, one in a folder of the other, and stores of earlier releases.
import { appendFile, cp, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { serve } from '../package/serve.js';
import { addServiceWorker } from '../www/offline/plugin.ts';
import { expect, settled, stopClock, test as base } from './support/site.js';

const BUILT = fileURLToPath(new URL('../www/dist', import.meta.url));
const FORMER_WORKER = fileURLToPath(new URL('support/formerWorker.js', import.meta.url));
const OUTER = 'course/';
const INNER = 'course/2025/';

/** A static host. Its server lists the files once, so each upload starts it again on the same port. */
class Host {
  url = 'http://127.0.0.1:0/';
  #folder = base.info().outputPath('host');
  #server;
  #uploads = 0;

  async upload(path, { isFormer = false } = {}) {
    const folder = join(this.#folder, path);
    await cp(BUILT, folder, { recursive: true });
    if (isFormer) {
      await rm(join(folder, 'sw.js'));
      await addServiceWorker(folder, FORMER_WORKER);
    }
    // Any change to the worker makes a new version.
    this.#uploads += 1;
    await appendFile(join(folder, 'sw.js'), `\n// ${this.#uploads}`);
    await this.stop();
    const { server, url } = await serve(this.#folder, { port: Number(new URL(this.url).port) });
    this.#server = server;
    this.url = url;
  }

  async stop() {
    const server = this.#server;
    this.#server = undefined;
    if (server) await new Promise((resolve) => server.close(resolve).closeAllConnections());
  }
}

const test = base.extend({
  serviceWorkers: 'allow',
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures from this pattern
  host: async ({}, use) => {
    const host = new Host();
    await use(host);
    await host.stop();
  },
});

/** Waits until the page's own worker, and not that of the folder above, has finished taking over. */
function takenOver(page) {
  return page.waitForFunction(() => {
    const worker = navigator.serviceWorker.controller;
    return worker?.scriptURL === new URL('sw.js', location).href && worker.state === 'activated';
  });
}

async function findNewVersion() {
  const registration = await navigator.serviceWorker.ready;
  await registration.update();
  if (!registration.installing && !registration.waiting) throw new Error('No new version yet');
}

async function visit(page, url) {
  await page.goto('about:blank');
  await page.goto(url);
  await takenOver(page);
}

/** The page is open first, since a new version takes over unasked if no page is. */
async function update(page, host, path) {
  await visit(page, host.url + path);
  await host.upload(path);
  await expect(() => page.evaluate(findNewVersion)).toPass();
  const button = page.getByRole('button', { name: 'Update' });
  await expect(button).toBeVisible();
  await Promise.all([page.waitForEvent('load'), button.click()]);
  await takenOver(page);
}

async function expectBothOffline(page, host) {
  await host.stop();
  for (const path of [OUTER, INNER]) {
    await visit(page, `${host.url}${path}#/counts?darts=9`);
    await expect(page.locator('.counts-grid')).toContainText('1138261');
  }
}

/** Holds back the files whose addresses match, until `release`. */
async function holdBack(page, pattern) {
  let isAskedFor = false;
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(pattern, async (route) => {
    isAskedFor = true;
    await released;
    await route.continue();
  });
  return { askedFor: () => expect.poll(() => isAskedFor).toBe(true), release };
}

/** Sets `hasRegistered` at the very moment of the call, which the browser's own list of workers would lag behind. */
function noteRegistration() {
  // The blank page between two visits has no service workers.
  if (!isSecureContext) return;
  const { register } = ServiceWorkerContainer.prototype;
  window.hasRegistered = false;
  ServiceWorkerContainer.prototype.register = function (...args) {
    window.hasRegistered = true;
    return register.apply(this, args);
  };
}

async function storedAssets() {
  const [name] = await caches.keys();
  const store = await caches.open(name);
  const requests = await store.keys();
  return requests.flatMap(({ url }) => url.split('/assets/')[1] ?? []).sort();
}

test('the store waits for all that the page fetches, and is then whole', async ({ page, host }) => {
  await host.upload(OUTER);
  const gridModule = await holdBack(page, /counts_bg/);
  const gridWorker = await holdBack(page, /counts\.worker/);
  const pictureCode = await holdBack(page, /SurfaceExample/);
  const pictureModule = await holdBack(page, /pictures_bg/);
  const pictureWorker = await holdBack(page, /pictures\.worker/);
  async function expectStoreToWaitFor(held) {
    await held.askedFor();
    await page.clock.runFor(5000);
    expect(await page.evaluate(() => window.hasRegistered)).toBe(false);
    held.release();
  }
  await page.addInitScript(noteRegistration);
  await stopClock(page);
  await page.goto(host.url + OUTER, { waitUntil: 'commit' });

  await expectStoreToWaitFor(gridModule);
  await expectStoreToWaitFor(gridWorker);
  await expect(page.locator('.counts-grid')).toContainText('131307');
  // The picture is begun a moment after the grid.
  await page.clock.runFor(500);
  await expectStoreToWaitFor(pictureCode);
  await expectStoreToWaitFor(pictureModule);
  await expectStoreToWaitFor(pictureWorker);

  await page.clock.resume();
  await takenOver(page);
  const assets = await readdir(join(BUILT, 'assets'));
  expect(await page.evaluate(storedAssets)).toEqual(assets.sort());
  await host.stop();
  for (const route of ['gallery', 'inspect']) {
    await visit(page, `${host.url}${OUTER}#/${route}`);
    await expect(page.locator('.picture svg').first()).toBeVisible();
  }
});

test('a module that fails to load does not keep the site from being stored', async ({
  page,
  host,
}) => {
  await host.upload(OUTER);
  await page.route(/counts_bg/, (route) => route.abort());
  await visit(page, host.url + OUTER);
  await page.unroute(/counts_bg/);
  await host.stop();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(page.locator('.counts-grid')).toContainText('131307');
});

for (const paths of [
  [INNER, OUTER],
  [OUTER, INNER],
]) {
  test(`both copies work offline if ${paths[0]} is stored and updated first`, async ({
    page,
    host,
  }) => {
    for (const path of paths) await host.upload(path);
    let loads = 0;
    page.on('load', () => {
      if (page.url().startsWith(host.url)) loads += 1;
    });
    for (const path of paths) await visit(page, host.url + path);
    // Passing from the worker above to its own is no update, and must not reload the page.
    await settled(page);
    expect(loads).toBe(2);
    await expectBothOffline(page, host);
    for (const path of paths) await update(page, host, path);
    await expectBothOffline(page, host);
  });
}

test('a former store updates and is removed, and a former worker above does no harm', async ({
  page,
  host,
}) => {
  await host.upload(INNER, { isFormer: true });
  await update(page, host, INNER);
  expect(await page.evaluate(() => caches.keys())).toHaveLength(1);

  await host.upload(OUTER, { isFormer: true });
  await visit(page, host.url + OUTER);
  await expectBothOffline(page, host);
});

test('a former store below outlasts a new worker above', async ({ page, host }) => {
  await host.upload(INNER, { isFormer: true });
  await host.upload(OUTER);
  for (const path of [INNER, OUTER]) await visit(page, host.url + path);
  await expectBothOffline(page, host);
});
