import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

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

const offline = VitePWA({
  injectRegister: false,
  manifest: {
    name: 'Hypermap Explorer',
    short_name: 'Hypermaps',
    theme_color: '#0f6b6b',
    background_color: '#faf8f3',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
  workbox: {
    globPatterns: ['**/*.{html,js,css,wasm,woff2,svg}'],
    maximumFileSizeToCacheInBytes: 16 * 2 ** 20,
    clientsClaim: true,
    // Routes live in the hash, and the site may share its folder with a course's other pages.
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
    inlineWorkboxRuntime: true,
  },
});

export default defineConfig({
  base: './',
  plugins: [securityPolicy, woff2Only, offline],
  worker: { format: 'es' },
  // The largest chunk is three.js, which only the surface view fetches.
  build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 700 },
});
