// Builds sw.js with the list of the site's files. vite-plugin-pwa would too, but doubles the npm packages to install.
import { join, relative, sep } from 'node:path';

import { build, type Plugin } from 'vite';

import { hashes } from '../../scripts/lib/stamp.js';

/** A file in assets/ has a hash in its name. With no revision, it is taken from the browser's cache if it is there. */
function siteFiles(folder: string) {
  return hashes([folder]).map(([file, hash]) => {
    const url = relative(folder, file).replaceAll(sep, '/');
    return { url, revision: url.startsWith('assets/') ? null : hash };
  });
}

/** Bundles the script `input` as the sw.js of the site in `outDir`, which must not have one yet. */
export async function addServiceWorker(outDir: string, input: string): Promise<void> {
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    define: { SITE_FILES: siteFiles(outDir) },
    build: {
      outDir,
      emptyOutDir: false,
      rolldownOptions: { input, output: { format: 'iife', entryFileNames: 'sw.js' } },
    },
  });
}

export const offline: Plugin = {
  name: 'offline',
  writeBundle: ({ dir = '' }) =>
    addServiceWorker(dir, join(import.meta.dirname, 'serviceWorker.ts')),
};
