// npm test: the Rust tests, then the TypeScript and browser tests on the release build.
import { chromiumOptions } from './lib/browsers.js';
import { buildAll } from './lib/build.js';
import { run, runNode, say } from './lib/run.js';
import { prepareToolchain } from './toolchain/index.js';

prepareToolchain();

say('Rust tests');
run('cargo', ['test', '--locked', '--workspace', '--exclude', 'hypermaps-wasm']);

buildAll();

say('TypeScript tests');
runNode('vitest/vitest.mjs', ['run']);

if (!chromiumOptions().executablePath) {
  say("No Chrome or Chromium is installed, so Playwright's own is downloaded");
  runNode('@playwright/test/cli.js', ['install', 'chromium']);
}
say('Browser tests');
runNode('@playwright/test/cli.js', ['test']);
