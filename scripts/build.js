// npm run build [-- --quick]: the site and the package. A quick build is for development.
import { parseArgs } from 'node:util';

import { buildAll } from './lib/build.js';
import { exitOnFailure } from './lib/run.js';

exitOnFailure();
const { values } = parseArgs({ options: { quick: { type: 'boolean' } } });
await buildAll(values.quick ? 'quick' : 'release');
