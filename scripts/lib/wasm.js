// From Rust to the modules in www/wasm.
import { readdirSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

import { addWasmTarget, findRust, WASM_TARGET } from '../toolchain/rust.js';
import { findWasmTools } from '../toolchain/wasmTools.js';
import { root, run } from './run.js';
import { Stamp } from './stamp.js';
import { step } from './steps.js';

/** The crate of this name and NAME becomes the module www/wasm/NAME. */
const CRATE_PREFIX = 'hypermaps-wasm-';

const RECIPE = 'scripts/lib/wasm.js';
export const RUST_SOURCES = ['crates', 'Cargo.toml', 'Cargo.lock', '.cargo'];

/** @typedef {'release' | 'quick'} Profile `quick` rebuilds in seconds, into larger and slower modules. */

// V8 unrolls loops itself, and optimises a small function sooner. It can add a constant to an address for free,
// unless LLVM's strength reduction has hidden it. With these the modules also compile faster, and are smaller.
const LLVM_OPTIONS = [
  '-inline-threshold=50',
  '-inlinehint-threshold=100',
  '-unroll-runtime=false',
  '-disable-lsr',
];

// wasm-bindgen reads the list of features, which stripping would drop.
const STRIP = ['-Cstrip=symbols', '-Clink-arg=--keep-section=target_features'];

function moduleNames() {
  return readdirSync(join(root, 'crates'))
    .filter((crate) => crate.startsWith(CRATE_PREFIX))
    .map((crate) => crate.slice(CRATE_PREFIX.length));
}

/** @param {Profile} profile */
function environment(profile) {
  // Panic messages would otherwise carry the paths of the machine that built the site.
  const folders = [homedir(), process.env.CARGO_HOME, root].filter(Boolean);
  const flags = [
    '-Ctarget-feature=+simd128',
    ...LLVM_OPTIONS.map((option) => `-Cllvm-args=${option}`),
    ...(profile === 'release' ? STRIP : []),
    ...folders.map((folder) => `--remap-path-prefix=${folder}=`),
  ];
  return {
    ...process.env,
    CARGO_ENCODED_RUSTFLAGS: flags.join('\x1f'),
    CARGO_PROFILE_RELEASE_OPT_LEVEL: '2',
    CARGO_TARGET_DIR: join(root, 'target'),
  };
}

/**
 * Compiles all modules at once, and need not wait for wasm-pack, which then finds them compiled.
 * @param {Profile} profile
 */
function compile(profile) {
  const crates = moduleNames().flatMap((name) => ['-p', CRATE_PREFIX + name]);
  const options = ['--quiet', '--locked', '--profile', profile, '--target', WASM_TARGET];
  return run('cargo', ['build', ...crates, ...options], { env: environment(profile) });
}

/**
 * @param {string} name
 * @param {Profile} profile
 */
function bind(name, profile) {
  const compiled = join(root, 'target', WASM_TARGET, profile, `hypermaps_wasm_${name}.wasm`);
  const folder = join(root, 'www', 'wasm', name);
  const stamp = new Stamp(`target/stamps/${name}`, {
    inputs: [compiled, RECIPE],
    outputs: [folder],
  });
  return stamp.refresh(async () => {
    rmSync(folder, { recursive: true, force: true });
    const crate = `crates/${CRATE_PREFIX}${name}`;
    const build = ['--log-level', 'error', 'build', crate, '--mode', 'no-install'];
    // wasm-opt would save 2% of the download and no time, for a large tool and a longer build.
    const form = ['--target', 'web', '--no-pack', '--no-opt', '--profile', profile];
    const output = ['--out-dir', folder, '--out-name', name];
    const args = [...build, ...form, ...output, '--', '--locked', '--quiet'];
    await run('wasm-pack', args, { env: environment(profile) });
    // wasm-pack's own ignore file would keep the module out of the npm package.
    rmSync(join(folder, '.gitignore'), { force: true });
  });
}

/**
 * @param {Profile} profile
 * @param {() => Promise<void>} installPackages Runs beside the compiler, once Rust is known to be there.
 */
export async function buildWasm(profile, installPackages) {
  const stamp = new Stamp('target/stamps/wasm', {
    inputs: [...RUST_SOURCES, RECIPE],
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
  await step('bind', () => Promise.all(moduleNames().map((name) => bind(name, profile))));
  stamp.save();
}
