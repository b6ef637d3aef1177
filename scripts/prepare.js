// npm runs this before it packs the project, which is also how it installs from a git URL.
// It runs it after an install in the checkout too, where minutes of compiling would be a surprise.
import { isAbsolute, relative } from 'node:path';

import { root } from './lib/run.js';

const { INIT_CWD = root, npm_command = '' } = process.env;
const fromRoot = relative(root, INIT_CWD);
const startedHere = !fromRoot.startsWith('..') && !isAbsolute(fromRoot);
if (!(startedHere && ['install', 'ci'].includes(npm_command))) await import('./build.js');
