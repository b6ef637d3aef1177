import subsetFont from 'subset-font';
import { defineConfig, type Plugin } from 'vite';

import { offline } from './offline/plugin.ts';

const SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self' blob: data:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In a meta tag, since a static host cannot be asked for headers. Vite's dev server needs inline styles. */
const securityPolicy: Plugin = {
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      '<title>',
      `<meta http-equiv="Content-Security-Policy" content="${SECURITY_POLICY}" />\n    <title>`,
    ),
};

/** KaTeX lists each font three times, and every browser that runs the site reads the first. */
const woff2Only: Plugin = {
  name: 'katex-woff2-only',
  enforce: 'pre',
  transform: (css, id) =>
    id.endsWith('/katex.css')
      ? css.replace(/,\s*url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '')
      : undefined,
};

function charactersFrom(first: number, last: number): string {
  return String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, at) => first + at));
}

/** ASCII, signs and punctuation. Other letters are rare, and come from the system's font. */
const CHARACTERS = `${charactersFrom(0x20, 0x7e)}\u00a0°±¹²³·½×÷éö${charactersFrom(0x2000, 0x22ff)}`;

/** Cuts the two text fonts down to what the pages use, which takes about 40 kB off the first load. */
const smallFonts: Plugin = {
  name: 'small-fonts',
  async generateBundle(_, bundle) {
    for (const [name, file] of Object.entries(bundle)) {
      if (file.type !== 'asset' || !/\/(inter|source-serif).*\.woff2$/.test(name)) continue;
      const options = {
        targetFormat: 'woff2',
        keepFeatures: ['kern', 'tnum'],
        ...(name.includes('wght') && { variationAxes: { wght: { min: 400, max: 700 } } }),
      } as const;
      file.source = await subsetFont(Buffer.from(file.source), CHARACTERS, options);
    }
  },
};

export default defineConfig({
  base: './',
  plugins: [securityPolicy, woff2Only, smallFonts, offline],
  worker: { format: 'es' },
  // The largest chunk is three.js, which only the surface view fetches.
  build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 700 },
});
