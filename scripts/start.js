// npm start: install, build, serve, and print the address.
import { buildAll } from './lib/build.js';
import { exitOnFailure } from './lib/run.js';

exitOnFailure();
await buildAll();
await import('../package/cli.js');
