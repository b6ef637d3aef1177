// npm start: install, build, serve, and print the address.
import { buildAll } from './lib/build.js';
import { prepareToolchain } from './toolchain/index.js';

prepareToolchain();
buildAll();
await import('../package/cli.js');
