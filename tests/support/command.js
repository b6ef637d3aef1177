// The command line as `cargo test` leaves it built, and a folder to run it in.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

import { onTestFinished } from 'vitest';

import { root } from '../../scripts/lib/run.js';

export const commandFolder = resolve(root, process.env.CARGO_TARGET_DIR ?? 'target', 'debug');

/** What a program that must succeed prints. */
export function printed(program, args, options) {
  const always = { encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 };
  return execFileSync(program, args, { ...always, ...options });
}

/** Takes arguments that need no quotes. */
export function hypermaps(line) {
  return printed(join(commandFolder, 'hypermaps'), line.trim().split(' '));
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'hypermaps-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
