import { defineConfig } from '@playwright/test';

import { chromiumOptions } from './scripts/lib/browsers.js';
import { SCREENS } from './tests/support/screens.js';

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
    launchOptions: chromiumOptions(),
    viewport: SCREENS.laptop,
    serviceWorkers: 'block',
  },
});
