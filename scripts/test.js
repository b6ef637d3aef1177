// npm test: the Rust tests, then the TypeScript and browser tests on the release build.
import { chromiumOptions } from './lib/browsers.js';
import { buildAll } from './lib/build.js';
import { exitOnFailure, run, runNode, say } from './lib/run.js';
import { findRust } from './toolchain/rust.js';

exitOnFailure();
await buildAll();
await findRust();

say('Rust tests');
await run('cargo', ['test', '--locked', '--workspace', '--exclude', 'hypermaps-wasm*']);

say('TypeScript tests');
await runNode('vitest/vitest.mjs', ['run']);

if (!chromiumOptions().executablePath) {
  say("No Chrome or Chromium is installed, so Playwright's own is downloaded");
  await runNode('@playwright/test/cli.js', ['install', 'chromium']);
}
say('Browser tests');
await runNode('@playwright/test/cli.js', ['test']);
