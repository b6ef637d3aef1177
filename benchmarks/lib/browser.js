// Headless Chromium. Every measurement gets a new context, so no count and no compiled code is cached.
import { join } from 'node:path';

import { chromium } from '@playwright/test';

import { serve } from '../../package/serve.js';
import { chromiumOptions } from '../../scripts/lib/browsers.js';
import { root } from '../../scripts/lib/run.js';
import { serveEngine, setCores } from '../../tests/support/engine/serve.js';

const siteFolder = join(root, 'www', 'dist');

/** A new context keeps Chromium's own processes busy for a moment, which is not what is measured. */
const STARTUP_MS = 1000;

export async function openBrowser() {
  const browser = await chromium.launch(chromiumOptions());
  const engine = await serveEngine();
  const site = await serve(siteFolder, { port: 0 });

  async function visit(url, work, { cores } = {}) {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 720 },
      serviceWorkers: 'block',
    });
    try {
      if (cores) await setCores(page, cores);
      await page.goto(url);
      await page.waitForTimeout(STARTUP_MS);
      return await work(page);
    } finally {
      await page.close();
    }
  }

  return {
    version: browser.version(),
    site,
    onNewPage: (work) => visit('about:blank', work),
    /** Runs `work` on the site, opened at a route. */
    onSite: (route, work, options) => visit(site.url + route, work, options),
    /** Runs `work` on a blank page that has the global `counting`. */
    onEngine: (work, options) => visit(engine.url, work, options),
    /** Runs `work(wasm, argument)` in the browser, with the calls that list, inspect and draw. */
    explore: (work, argument) =>
      visit(engine.url, (page) =>
        page.evaluate(`loadExplore().then((wasm) => (${work})(wasm, ${JSON.stringify(argument)}))`),
      ),
    /** The ids of the processes that run pages and their workers. */
    async rendererIds() {
      const session = await browser.newBrowserCDPSession();
      const { processInfo } = await session.send('SystemInfo.getProcessInfo');
      await session.detach();
      return processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
    },
    async close() {
      await browser.close();
      await engine.close();
      site.server.closeAllConnections();
      site.server.close();
    },
  };
}
