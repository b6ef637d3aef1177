// wasm-pack, and the wasm-bindgen that it calls, whose version must be that of the Rust library.
import { copyFileSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

import { fail, output, putFirstOnPath, root, run } from '../lib/run.js';
import { step } from '../lib/steps.js';
import { cache } from './cache.js';
import { hostEnvironment } from './rust.js';

/** The crate of scripts/tools that sets the version of each command. */
const CRATES = { 'wasm-pack': 'wasm-pack', 'wasm-bindgen': 'wasm-bindgen-cli-support' };

/** @param {string} crate */
function pinnedVersion(crate) {
  const manifest = readFileSync(join(root, 'scripts', 'tools', 'Cargo.toml'), 'utf8');
  return (
    new RegExp(`^${crate} = "=(.+)"`, 'm').exec(manifest)?.[1] ?? fail(`${crate} is not pinned.`)
  );
}

function arePresent() {
  return Object.entries(CRATES).every(
    ([command, crate]) => output(command, ['--version'])?.split(' ')[1] === pinnedVersion(crate),
  );
}

/** Uses installed tools of the right versions, or else compiles them once. Leaves the PATH pointing at them. */
export async function findWasmTools() {
  if (arePresent()) return;
  const bin = join(cache, 'tools', 'bin');
  putFirstOnPath(bin);
  if (arePresent()) return;
  await step('tools', async () => {
    const built = join(root, 'target', 'tools');
    const project = ['--manifest-path', 'scripts/tools/Cargo.toml', '--target-dir', built];
    await run('cargo', ['build', '--quiet', '--locked', '--release', ...project], {
      env: hostEnvironment(),
    });
    mkdirSync(bin, { recursive: true });
    for (const command of Object.keys(CRATES)) {
      const file = process.platform === 'win32' ? `${command}.exe` : command;
      copyFileSync(join(built, 'release', file), join(bin, file));
    }
    rmSync(built, { recursive: true });
  });
}
