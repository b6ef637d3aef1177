// Three browser engines behind one interface: each opens a page and runs an async function in it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';

import { chromium, expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';

import { chromiumOptions, findProgram } from '../../scripts/lib/browsers.js';

const SCRIPT_TIMEOUT_MS = 150_000;

async function runIn(browser, url, script) {
  try {
    const page = await browser.newPage();
    await page.goto(url);
    return await page.evaluate(script);
  } finally {
    await browser.close();
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function runInWebKit(driverPath, url, script) {
  const port = await freePort();
  const driver = spawn('xvfb-run', ['-a', driverPath, `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const send = async (path, body, method = 'POST') => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  try {
    await expect(() => send('/status', undefined, 'GET')).toPass({ timeout: 30_000 });
    const capabilities = { alwaysMatch: { timeouts: { script: SCRIPT_TIMEOUT_MS } } };
    const session = `/session/${(await send('/session', { capabilities })).sessionId}`;
    await send(`${session}/url`, { url });
    const result = await send(`${session}/execute/async`, {
      script: `(${script})().then(arguments[0], (error) => arguments[0](String(error)))`,
      args: [],
    });
    await send(session, undefined, 'DELETE');
    return result;
  } finally {
    process.kill(-driver.pid);
  }
}

const firefox = findProgram([
  'firefox-esr',
  'firefox',
  '/Applications/Firefox.app/Contents/MacOS/firefox',
]);
const webKitDriver = findProgram(['xvfb-run']) && findProgram(['WebKitWebDriver']);

export const ENGINES = {
  Chromium: {
    installed: true,
    run: async (url, script) => runIn(await chromium.launch(chromiumOptions()), url, script),
  },
  Firefox: {
    installed: Boolean(firefox),
    run: async (url, script) => {
      const extraPrefsFirefox = { 'network.dns.disabled': true };
      const options = { browser: 'firefox', executablePath: firefox, extraPrefsFirefox };
      return runIn(await puppeteer.launch(options), url, script);
    },
  },
  WebKit: {
    installed: Boolean(webKitDriver),
    run: (url, script) => runInWebKit(webKitDriver, url, script),
  },
};
