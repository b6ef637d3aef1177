// Installs whatever the build needs beyond Node and Rust. Each step is skipped once it is done.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

import { fail, output, putFirstOnPath, root, run, say } from '../lib/run.js';
import { useDebianRust } from './debian.js';

const WASM_TARGET = 'wasm32-unknown-unknown';
const WASM_PACK_VERSION = '0.15.1';

/** Tools are kept outside the clone, so that a second clone does not build them again. */
const cache =
  process.env.HYPERMAPS_CACHE ??
  join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'hypermap-explorer');

function installNodeModules() {
  const lock = createHash('sha256').update(readFileSync(join(root, 'package-lock.json')));
  const wanted = lock.digest('hex');
  const stamp = join(root, 'node_modules', '.installed-lock');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  // When it builds from a git URL, npm has just installed them itself.
  const present = existsSync(join(root, 'node_modules', 'vite'));
  if (present && process.env.npm_lifecycle_event === 'prepare') return;
  say('Installing the npm packages');
  run('npm ci --include=dev --ignore-scripts', [], { shell: true });
  writeFileSync(stamp, wanted);
}

function hasWasmTarget() {
  const libraries = output('rustc', ['--print', 'target-libdir', '--target', WASM_TARGET]);
  return libraries !== undefined && existsSync(libraries);
}

function addWasmTarget() {
  if (process.env.WASM_ROUTE === 'debian') useDebianRust(cache, WASM_TARGET);
  if (!output('cargo', ['--version'])) fail('Rust is missing. Install it with rustup, then retry.');
  if (hasWasmTarget()) return;
  say(`Adding the Rust target ${WASM_TARGET}`);
  output('rustup', ['target', 'add', WASM_TARGET], { stdio: [0, 2, 2], timeout: 600_000 });
  if (!hasWasmTarget()) {
    fail(
      `rustup could not add the target ${WASM_TARGET}. On Debian, set WASM_ROUTE=debian to ` +
        "install Debian's rustc-web packages with apt and build the target from their source.",
    );
  }
}

/**
 * @param {string} command
 * @param {string} crate
 * @param {string} version
 */
function installCargoTool(command, crate, version) {
  if (output(command, ['--version'])?.split(' ')[1] === version) return;
  say(`Building ${crate} ${version} into ${cache} (once, a few minutes)`);
  // Unoptimised: these tools run for moments, and compiling them is what takes time.
  const env = {
    ...process.env,
    CARGO_PROFILE_RELEASE_OPT_LEVEL: '0',
    CARGO_PROFILE_RELEASE_LTO: 'false',
    CARGO_PROFILE_RELEASE_CODEGEN_UNITS: '16',
  };
  const into = ['--root', join(cache, 'tools')];
  run('cargo', ['install', '--quiet', '--locked', '--force', ...into, `${crate}@${version}`], {
    env,
  });
}

function installWasmTools() {
  const bin = join(cache, 'tools', 'bin');
  mkdirSync(bin, { recursive: true });
  putFirstOnPath(bin);
  // A stamp from the future stops wasm-pack's daily search for a newer release.
  writeFileSync(join(bin, 'wasm-pack.stamp'), 'created 2999-01-01T00:00:00+00:00\n');
  installCargoTool('wasm-pack', 'wasm-pack', WASM_PACK_VERSION);
  const lock = readFileSync(join(root, 'Cargo.lock'), 'utf8');
  const bindgen = /name = "wasm-bindgen"\s+version = "(.+)"/.exec(lock)?.[1];
  installCargoTool('wasm-bindgen', 'wasm-bindgen-cli', bindgen ?? fail('Cargo.lock is damaged.'));
}

/** Leaves this process's PATH pointing at the tools. */
export function prepareToolchain() {
  addWasmTarget();
  installNodeModules();
  installWasmTools();
}
