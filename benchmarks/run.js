// npm run bench [-- PART…] [--no-build]     prints the tables of docs/performance.md
import { existsSync } from 'node:fs';
import { cpus, type } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

import { buildAll } from '../scripts/lib/build.js';
import { exitOnFailure, fail, root, run, say } from '../scripts/lib/run.js';
import { findRust } from '../scripts/toolchain/rust.js';
import { openBrowser } from './lib/browser.js';
import { markdown } from './lib/markdown.js';
import { cpuSeconds, measure } from './lib/timing.js';

/** Each is a file here, whose default export takes the tools below and returns tables. */
const PARTS = [
  'counting',
  'unsensed',
  'degrees',
  'page',
  'peers',
  'growth',
  'series',
  'drawing',
  'surface',
  'true-shape',
  'equation',
  'belyi',
  'listing',
  'inspecting',
];

exitOnFailure();
const { values, positionals } = parseArgs({
  options: { 'no-build': { type: 'boolean' } },
  allowPositionals: true,
});
for (const part of positionals) {
  if (!PARTS.includes(part)) fail(`there is no part "${part}". Choose from ${PARTS.join(', ')}.`);
}

const cli = join(root, 'target', 'release', 'hypermaps');
if (!values['no-build']) {
  await buildAll();
  await findRust();
  say('Compiling the command line');
  await run('cargo', ['build', '--locked', '--release', '-p', 'hypermaps-cli']);
} else if (!existsSync(cli)) {
  fail('nothing is built yet. Run this once without --no-build.');
}

const browser = await openBrowser();
try {
  console.log(
    `${cpus()[0].model}, ${cpus().length} cores, ${type()}, Chromium ${browser.version}.`,
  );
  for (const part of positionals.length > 0 ? positionals : PARTS) {
    say(`Measuring ${part}`);
    const { default: tables } = await import(`./${part}.js`);
    const tools = { cli, browser, explore: browser.explore, measure, cpuSeconds };
    for (const table of await tables(tools)) console.log(`\n${await markdown(table)}`);
  }
} finally {
  await browser.close();
}
