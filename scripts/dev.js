// npm run dev: serves the sources with live reload, and compiles the wasm again when Rust changes.
import { join } from 'node:path';

import { buildModules } from './lib/build.js';
import { exitOnFailure, Failure, root, say } from './lib/run.js';
import { RUST_SOURCES } from './lib/wasm.js';

exitOnFailure();
await buildModules('quick');

// Vite may only just have been installed.
const { createServer } = await import('vite');
const server = await createServer({
  root: join(root, 'www'),
  clearScreen: false,
  // A module's files are written one by one, and the page must not load half of them.
  server: { watch: { ignored: ['**/www/wasm/**'] } },
});

async function rebuild() {
  try {
    await buildModules('quick');
    server.environments.client.moduleGraph.invalidateAll();
    server.ws.send({ type: 'full-reload' });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    say('Rust did not compile. Mend the error above and save again.');
    const err = { message: 'Rust did not compile. The terminal has the error.', stack: '' };
    server.ws.send({ type: 'error', err });
  }
}

const sources = RUST_SOURCES.map((path) => join(root, path));
let builds = Promise.resolve();
let queued = false;
server.watcher.add(sources).on('all', (_, path) => {
  if (queued || !sources.some((source) => path.startsWith(source))) return;
  queued = true;
  builds = builds.then(() => {
    queued = false;
    return rebuild();
  });
});

await server.listen();
server.printUrls();
