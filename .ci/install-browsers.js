import { aptInstall } from '../scripts/toolchain/debian.js';

aptInstall(['chromium', 'firefox-esr', 'webkit2gtk-driver', 'xvfb', 'xauth']);
