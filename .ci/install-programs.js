// The programs that tests need: three browser engines, and those that run the exports.
import { exitOnFailure } from '../scripts/lib/run.js';
import { aptInstall } from '../scripts/toolchain/debian.js';

exitOnFailure();
await aptInstall([
  'chromium',
  'chromium-headless-shell',
  'firefox-esr',
  'webkit2gtk-driver',
  'xvfb',
  'xauth',
  'gap-core',
  'pari-gp',
  'texlive-latex-base',
  'texlive-pictures',
]);
