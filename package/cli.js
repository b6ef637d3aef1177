#!/usr/bin/env node
// The hypermap-explorer command: serves the built site, or copies it to a folder.
import { cpSync, existsSync, mkdirSync, readdirSync, realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

import { serve } from './serve.js';

const DEFAULT_PORT = 4173;
const HELP = `Usage: hypermap-explorer [--port N]
       hypermap-explorer --copy FOLDER

  --port N       Serve the site on this computer alone, at port N (default ${String(DEFAULT_PORT)}; 0 picks one)
  --copy FOLDER  Copy the site into a new or empty folder, for any static web host
  -h, --help     Show this help`;

const site = fileURLToPath(new URL('../www/dist', import.meta.url));

/** @param {string} folder */
function copySite(folder) {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new Error(`${folder} cannot be made a folder (${cause}). Name a new or empty folder.`, {
      cause: error,
    });
  }
  if (readdirSync(folder).length > 0) {
    throw new Error(`${folder} is not empty. Name a new or empty folder, so that nothing is lost.`);
  }
  // cpSync refuses a link to a folder.
  cpSync(site, realpathSync(folder), { recursive: true });
  console.log(`Copied the site to ${folder}`);
}

/** @param {string | undefined} asked */
async function serveSite(asked) {
  if (asked !== undefined && !(/^\d+$/.test(asked) && Number(asked) <= 65535)) {
    throw new Error(`--port takes a whole number from 0 to 65535, not "${asked}".`);
  }
  const port = Number(asked ?? DEFAULT_PORT);
  const { url } = await serve(site, { port }).catch((/** @type {unknown} */ error) => {
    if (asked === undefined) return serve(site, { port: 0 });
    throw new Error(`Port ${asked} cannot be used (${String(error)}). Pick another with --port.`);
  });
  console.log(`\nHypermap Explorer is at ${url}\nPress Ctrl+C to stop.`);
}

try {
  const { values } = parseArgs({
    options: {
      port: { type: 'string' },
      copy: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) console.log(HELP);
  else if (!existsSync(site)) throw new Error('The site is not built. Run npm run build first.');
  else if (values.copy !== undefined) copySite(values.copy);
  else await serveSite(values.port);
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
