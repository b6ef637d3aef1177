// wasm-pack, and the wasm-bindgen that it calls, whose version must be that of the Rust library.
import { copyFileSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

import { output, putFirstOnPath, root, run, say } from '../lib/run.js';
import { step } from '../lib/steps.js';
import { cache } from './cache.js';
import { isInRange } from './node.js';
import { hostEnvironment } from './rust.js';

/** Earlier releases cannot choose a profile of Cargo. */
const WASM_PACK = '>=0.14';

const MANIFEST = join(root, 'scripts', 'tools', 'Cargo.toml');
const COMPILED = join(cache, 'tools', 'bin');
const FETCHED = join(cache, 'wasm-pack');
/** Where conda-forge puts a program. The second is for Windows. */
const CONDA_PROGRAMS = ['bin', join('Library', 'bin')];

/** @param {string} command */
function versionOf(command) {
  return output(command, ['--version'])?.split(' ')[1] ?? '';
}

function hasWasmPack() {
  return isInRange(versionOf('wasm-pack'), WASM_PACK);
}

function hasWasmBindgen() {
  const pin = `wasm-bindgen-cli-support = "=${versionOf('wasm-bindgen')}"`;
  return readFileSync(MANIFEST, 'utf8').includes(pin);
}

/** wasm-pack takes twice as long to compile as wasm-bindgen, and conda-forge has it ready. */
async function fetchWasmPack() {
  if (!output('micromamba', ['--version'])) return;
  const packages = join(cache, 'micromamba');
  const args = [
    'create',
    '--yes',
    '--quiet',
    '--root-prefix',
    packages,
    '--prefix',
    FETCHED,
    '--override-channels',
    '--channel',
    'conda-forge',
    `wasm-pack${WASM_PACK}`,
  ];
  await run('micromamba', args, { timeout: 300_000 }).catch(() =>
    say('micromamba could not fetch wasm-pack, so it is compiled'),
  );
  rmSync(packages, { recursive: true, force: true });
}

/** @param {string[]} commands */
async function compile(commands) {
  const built = join(root, 'target', 'tools');
  const args = [
    'build',
    '--quiet',
    '--locked',
    '--release',
    '--manifest-path',
    MANIFEST,
    '--target-dir',
    built,
  ];
  for (const command of commands) args.push('--bin', command);
  if (commands.includes('wasm-pack')) args.push('--all-features');
  await run('cargo', args, { env: hostEnvironment() });
  mkdirSync(COMPILED, { recursive: true });
  for (const command of commands) {
    const file = process.platform === 'win32' ? `${command}.exe` : command;
    copyFileSync(join(built, 'release', file), join(COMPILED, file));
  }
  rmSync(built, { recursive: true });
}

/** Uses installed tools of the right versions, or else gets them once. Leaves the PATH pointing at them. */
export async function findWasmTools() {
  const arePresent = () => hasWasmPack() && hasWasmBindgen();
  if (arePresent()) return;
  for (const folder of CONDA_PROGRAMS) putFirstOnPath(join(FETCHED, folder));
  putFirstOnPath(COMPILED);
  if (arePresent()) return;
  await step('tools', async () => {
    if (!hasWasmPack()) await fetchWasmPack();
    const missing = [];
    if (!hasWasmPack()) missing.push('wasm-pack');
    if (!hasWasmBindgen()) missing.push('wasm-bindgen');
    if (missing.length > 0) await compile(missing);
  });
}
