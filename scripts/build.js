// npm run build                       the release build
// npm run build -- --quick [MODULE…]  a development build; names the wasm modules to compile again
import { parseArgs } from 'node:util';

import { buildAll, buildSite, buildWasm } from './lib/build.js';
import { prepareToolchain } from './toolchain/index.js';

const { values, positionals } = parseArgs({
  options: { quick: { type: 'boolean' } },
  allowPositionals: true,
});

prepareToolchain();
if (values.quick) {
  for (const name of positionals) buildWasm(name, { quick: true });
  buildSite();
} else {
  buildAll();
}
