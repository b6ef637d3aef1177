import { exitOnFailure } from '../scripts/lib/run.js';
import { aptInstall } from '../scripts/toolchain/debian.js';

exitOnFailure();
await aptInstall(['chromium', 'firefox-esr', 'webkit2gtk-driver', 'xvfb', 'xauth']);
