// From Rust to the modules in www/wasm.
import { rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

import { addWasmTarget, findRust, WASM_TARGET } from '../toolchain/rust.js';
import { findWasmTools } from '../toolchain/wasmTools.js';
import { root, run, runNode } from './run.js';
import { Stamp } from './stamp.js';
import { step } from './steps.js';

/** Each has a crate, hypermaps-wasm-NAME, and its passes of wasm-opt. */
const MODULES = {
  // V8 optimises a function only between calls, so hot loops must stay functions of their own.
  counts: ['-O2', '--one-caller-inline-max-function-size=0'],
  // It is not part of the first load, and -O2 would take most of a minute to save 2% of its download.
  explore: [],
};

const RECIPE = ['scripts/lib/wasm.js', 'package-lock.json'];
export const RUST_SOURCES = ['crates', 'Cargo.toml', 'Cargo.lock', '.cargo'];

// Stripping a module drops its list of features, so wasm-opt has to be told them.
const WASM_FEATURES = [
  ...['simd', 'bulk-memory', 'nontrapping-float-to-int', 'sign-ext'],
  ...['mutable-globals', 'reference-types', 'multivalue'],
];

/** @typedef {'release' | 'quick'} Profile `quick` rebuilds in seconds, into larger and slower modules. */

// V8 unrolls loops itself, and optimises a small function sooner. It can add a constant to an address for free,
// unless LLVM's strength reduction has hidden it. With these the modules also compile faster, and are smaller.
const LLVM_OPTIONS = ['-inline-threshold=50', '-unroll-runtime=false', '-disable-lsr'];

function environment() {
  // Panic messages would otherwise carry the paths of the machine that built the site.
  const folders = [homedir(), process.env.CARGO_HOME, root].filter(Boolean);
  const flags = [
    '-Ctarget-feature=+simd128',
    ...LLVM_OPTIONS.map((option) => `-Cllvm-args=${option}`),
    ...folders.map((f) => `--remap-path-prefix=${f}=`),
  ];
  return {
    ...process.env,
    CARGO_ENCODED_RUSTFLAGS: flags.join('\x1f'),
    CARGO_TARGET_DIR: join(root, 'target'),
  };
}

/**
 * Compiles both modules at once, and need not wait for wasm-pack, which then finds them compiled.
 * @param {Profile} profile
 */
function compile(profile) {
  const crates = Object.keys(MODULES).flatMap((name) => ['-p', `hypermaps-wasm-${name}`]);
  const options = ['--quiet', '--locked', '--profile', profile, '--target', WASM_TARGET];
  return run('cargo', ['build', ...crates, ...options], { env: environment() });
}

/**
 * @param {[name: string, passes: string[]]} module
 * @param {Profile} profile
 */
function bind([name, passes], profile) {
  const compiled = join(root, 'target', WASM_TARGET, profile, `hypermaps_wasm_${name}.wasm`);
  const folder = join(root, 'www', 'wasm', name);
  const stamp = new Stamp(`target/stamps/${name}`, {
    inputs: [compiled, ...RECIPE],
    outputs: [folder],
  });
  return stamp.refresh(async () => {
    rmSync(folder, { recursive: true, force: true });
    const args = [
      ...['--log-level', 'error', 'build', `crates/hypermaps-wasm-${name}`, '--mode', 'no-install'],
      ...['--target', 'web', '--no-pack', '--no-opt', '--out-dir', folder, '--out-name', name],
      ...['--profile', profile, '--', '--locked', '--quiet'],
    ];
    await run('wasm-pack', args, { env: environment() });
    // wasm-pack's own ignore file would keep the module out of the npm package.
    rmSync(join(folder, '.gitignore'), { force: true });
    if (profile === 'quick') return;
    const file = join(folder, `${name}_bg.wasm`);
    const features = WASM_FEATURES.map((feature) => `--enable-${feature}`);
    await runNode('binaryen/bin/wasm-opt', [
      file,
      ...passes,
      '--strip-debug',
      ...features,
      '-o',
      file,
    ]);
  });
}

/**
 * @param {Profile} profile
 * @param {() => Promise<void>} installPackages Runs beside the compiler, once Rust is known to be there.
 */
export async function buildWasm(profile, installPackages) {
  const stamp = new Stamp('target/stamps/wasm', {
    inputs: [...RUST_SOURCES, ...RECIPE],
    outputs: ['www/wasm'],
    setting: profile,
  });
  if (stamp.isFresh()) return installPackages();
  await findRust();
  stamp.redateChangedInputs();
  await Promise.all([
    findWasmTools(),
    installPackages(),
    addWasmTarget().then(() => step('compile', () => compile(profile))),
  ]);
  await step('bind', () =>
    Promise.all(Object.entries(MODULES).map((module) => bind(module, profile))),
  );
  stamp.save();
}
