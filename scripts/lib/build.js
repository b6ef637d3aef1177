// The steps of the build: Rust to www/wasm, the site to www/dist, and the API to package/dist.
import { rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

import { root, run, runNode, say } from './run.js';

/** The features of hypermaps-wasm. Each becomes a module of its own. */
export const WASM_MODULES = ['counts', 'explore'];

// Stripping a module drops its list of features, so wasm-opt has to be told them.
const WASM_FEATURES = [
  ...['simd', 'bulk-memory', 'nontrapping-float-to-int', 'sign-ext'],
  ...['mutable-globals', 'reference-types', 'multivalue'],
];

function compilerFlags() {
  // Panic messages would otherwise carry the paths of the machine that built the site.
  const folders = [homedir(), process.env.CARGO_HOME, root].filter(Boolean);
  return ['-Ctarget-feature=+simd128', ...folders.map((f) => `--remap-path-prefix=${String(f)}=`)];
}

/**
 * @param {string} name
 * @param {{ quick?: boolean }} [options] `quick` rebuilds in seconds, into a larger, slower module.
 */
export function buildWasm(name, { quick = false } = {}) {
  say(`Compiling the ${name} module to WebAssembly`);
  const folder = join(root, 'www', 'wasm', name);
  const args = [
    ...['--log-level', 'warn', 'build', 'crates/hypermaps-wasm', '--mode', 'no-install'],
    ...['--target', 'web', '--no-pack', '--no-opt', '--out-dir', folder, '--out-name', name],
    ...(quick ? ['--profile', 'quick'] : ['--release']),
    ...['--', '--locked', '--no-default-features', '--features', name],
  ];
  const flags = quick ? {} : { CARGO_ENCODED_RUSTFLAGS: compilerFlags().join('\x1f') };
  run('wasm-pack', args, { env: { ...process.env, ...flags } });
  // wasm-pack's own ignore file would keep the module out of the npm package.
  rmSync(join(folder, '.gitignore'), { force: true });
  if (quick) return;
  const file = join(folder, `${name}_bg.wasm`);
  const features = WASM_FEATURES.map((feature) => `--enable-${feature}`);
  // V8 optimises a function only between calls, so hot loops must stay functions of their own.
  const passes = ['-O2', '--one-caller-inline-max-function-size=0', '--strip-debug'];
  runNode('binaryen/bin/wasm-opt', [file, ...passes, ...features, '-o', file]);
}

export function buildSite() {
  say('Bundling the site into www/dist');
  runNode('vite/bin/vite.js', ['build', 'www', '--logLevel', 'warn']);
}

export function buildAll() {
  for (const name of WASM_MODULES) buildWasm(name);
  buildSite();
  say("Compiling the package's API into package/dist");
  runNode('typescript/bin/tsc', ['--project', 'package']);
}
