// The site's engine on a blank page, as the global `counting`, for tests and benchmarks.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { build } from 'vite';

import { serve } from '../../../package/serve.js';

/** Bundles the page around the built wasm modules, and serves it until `close`. */
export async function serveEngine() {
  const outDir = await mkdtemp(join(tmpdir(), 'hypermap-engine-'));
  await build({
    configFile: false,
    root: fileURLToPath(new URL('.', import.meta.url)),
    logLevel: 'error',
    worker: { format: 'es' },
    build: { outDir, emptyOutDir: true },
  });
  const { server, url } = await serve(outDir, { port: 0 });
  async function close() {
    server.closeAllConnections();
    server.close();
    await rm(outDir, { recursive: true });
  }
  return { url, close };
}

/** Makes the page believe in this many cores, which is how many workers share a table. */
export function setCores(page, cores) {
  return page.addInitScript((value) => {
    Object.defineProperty(navigator, 'hardwareConcurrency', { value });
  }, cores);
}
