// Two copies of the site on one host, one in a folder of the other, and stores of earlier releases.
import { appendFile, cp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { serve } from '../package/serve.js';
import { addServiceWorker } from '../www/offline/plugin.ts';
import { expect, settled, test as base } from './support/site.js';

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
    await appendFile(join(folder, 'sw.js'), `\n// ${++this.#uploads}`);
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
    page.on('load', () => (loads += Number(page.url().startsWith(host.url))));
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
