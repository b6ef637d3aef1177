import { fileURLToPath } from 'node:url';

import { defineConfig, type Plugin } from 'vite';

import { smallFonts } from './fonts.ts';
import { offline } from './offline/plugin.ts';

const SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self' blob: data:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  // A slide of a set is a view of this site in a frame.
  "frame-src 'self'",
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

const CUT_FONTS = fileURLToPath(new URL('../target/fonts', import.meta.url));

export default defineConfig({
  base: './',
  plugins: [securityPolicy, woff2Only, smallFonts(CUT_FONTS), offline],
  worker: { format: 'es' },
  // The largest chunk is three.js, which only the surface view fetches.
  build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 700 },
});
