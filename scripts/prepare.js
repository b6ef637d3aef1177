// npm runs this before it packs the project, which is also how it installs from a git URL or a folder.
// It runs it after a plain install in the checkout too, where minutes of compiling would be a surprise.
import { isAbsolute, relative } from 'node:path';

import { restoreGlobalFolder } from './lib/gitInstall.js';
import { root } from './lib/run.js';

const { INIT_CWD = root, npm_command = '', npm_config_global } = process.env;
const fromRoot = relative(root, INIT_CWD);
const startedHere = !fromRoot.startsWith('..') && !isAbsolute(fromRoot);
const isPlainInstall = ['install', 'ci'].includes(npm_command) && npm_config_global !== 'true';
if (!(startedHere && isPlainInstall)) await import('./build.js');
restoreGlobalFolder(root);
