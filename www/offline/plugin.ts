// Builds sw.js with the list of the site's files. vite-plugin-pwa would too, but doubles the npm packages to install.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';

import { build, type Plugin } from 'vite';

/** A file in assets/ has a hash in its name. With no revision, it is taken from the browser's cache if it is there. */
function siteFiles(folder: string) {
  const hash = (url: string) => createHash('sha256').update(readFileSync(join(folder, url)));
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'))
    .sort()
    .map((url) => ({ url, revision: url.startsWith('assets/') ? null : hash(url).digest('hex') }));
}

export const offline: Plugin = {
  name: 'offline',
  async writeBundle({ dir: outDir = '' }) {
    await build({
      configFile: false,
      publicDir: false,
      logLevel: 'warn',
      define: { SITE_FILES: siteFiles(outDir) },
      build: {
        outDir,
        emptyOutDir: false,
        rolldownOptions: {
          input: join(import.meta.dirname, 'serviceWorker.ts'),
          output: { format: 'iife', entryFileNames: 'sw.js' },
        },
      },
    });
  },
};
