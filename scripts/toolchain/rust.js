// A Rust that is new enough, can link programs, and compiles to WebAssembly.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { fail, output, root, run } from '../lib/run.js';
import { step } from '../lib/steps.js';
import { buildStandardLibrary, useDebianRust } from './debian.js';
import { isInRange } from './node.js';

export const WASM_TARGET = 'wasm32-unknown-unknown';

const isDebianRoute = process.env.WASM_ROUTE === 'debian';

const LINKER_ADVICE = new Map([
  ['darwin', 'Run xcode-select --install'],
  ['win32', 'Install the "Desktop development with C++" build tools of Visual Studio'],
]);

const ownEnvironment = { ...process.env };

function leastVersion() {
  return /^rust-version = "(.+)"/m.exec(readFileSync(join(root, 'Cargo.toml'), 'utf8'))?.[1];
}

/** @param {NodeJS.ProcessEnv} env */
function rustVersion(env) {
  return output('rustc', ['--version'], { env })?.split(' ')[1];
}

/** Where to compile for this machine. On the Debian route that is rustup's Rust if it will do, since it is faster. */
export function hostEnvironment() {
  const version = rustVersion(ownEnvironment);
  return version && isInRange(version, `>=${leastVersion()}`) ? ownEnvironment : process.env;
}

function checkVersion() {
  const least = leastVersion();
  const version = rustVersion(process.env);
  if (!version || !output('cargo', ['--version'])) {
    fail(`Rust is missing. Install Rust ${least} or later with rustup, then retry.`);
  }
  if (!isInRange(version, `>=${least}`)) {
    const advice = isDebianRoute ? 'Upgrade rustc-web with apt' : 'Run rustup update';
    fail(`This is Rust ${version}, and ${least} or later is needed. ${advice}, then retry.`);
  }
}

function checkLinker() {
  const folder = mkdtempSync(join(tmpdir(), 'hypermaps-'));
  const links = output('rustc', ['-', '--out-dir', folder], { input: 'fn main() {}' });
  rmSync(folder, { recursive: true });
  if (links === undefined) {
    const advice = LINKER_ADVICE.get(process.platform) ?? 'Install gcc or clang';
    fail(`Rust needs a C compiler to link programs, and none works here. ${advice}, then retry.`);
  }
}

async function checkRust() {
  if (isDebianRoute) await useDebianRust();
  checkVersion();
  checkLinker();
}

/** @type {Promise<void> | undefined} */
let found;

/** Checks Rust, within a second, and leaves this process's PATH pointing at it. */
export function findRust() {
  found ??= checkRust();
  return found;
}

function hasWasmTarget() {
  const libraries = output('rustc', ['--print', 'target-libdir', '--target', WASM_TARGET]);
  return libraries !== undefined && existsSync(libraries);
}

async function addByRustup() {
  try {
    await run('rustup', ['target', 'add', WASM_TARGET], { timeout: 600_000 });
  } catch {
    fail(
      `rustup could not add the target ${WASM_TARGET}. On Debian, set WASM_ROUTE=debian to ` +
        "install Debian's rustc-web packages with apt and build the target from their source.",
    );
  }
}

export async function addWasmTarget() {
  await findRust();
  if (hasWasmTarget()) return;
  await step('target', () => (isDebianRoute ? buildStandardLibrary(WASM_TARGET) : addByRustup()));
}
