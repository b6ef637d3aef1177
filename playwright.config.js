import { defineConfig } from '@playwright/test';

import { chromiumOptions, findProgram } from './scripts/lib/browsers.js';
import { SCREENS } from './tests/support/screens.js';

// Chromium builds a whole browser window for every test, even when it is headless. Its headless shell does not.
const launchOptions = chromiumOptions();
const shell = findProgram(['chromium-headless-shell', 'chrome-headless-shell']);
if (shell && !process.env.CHROMIUM) launchOptions.executablePath = shell;

export default defineConfig({
  testDir: 'tests',
  testMatch: '**/*.spec.js',
  fullyParallel: true,
  workers: 2,
  // Generous, since no test measures speed.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  use: {
    launchOptions,
    viewport: SCREENS.laptop,
    serviceWorkers: 'block',
  },
});
