// Whether a piece of the build is up to date. Contents decide that, since a checkout or a copy can set any time.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';

import { root } from './run.js';

/**
 * The hash of every file at or under these paths.
 * @param {string[]} paths
 * @returns {[file: string, hash: string][]}
 */
export function hashes(paths) {
  return paths.flatMap((path) => {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (!stats) return [];
    if (stats.isFile()) {
      const hash = createHash('sha1').update(fs.readFileSync(path)).digest('hex');
      return [[path, hash]];
    }
    const names = fs.readdirSync(path).sort();
    return hashes(names.map((name) => join(path, name)));
  });
}

/** The record of what some outputs were last made from. */
export class Stamp {
  #file;
  #outputs;
  #inputs;
  #setting;

  /**
   * @param {string} file Paths are relative to the project's folder.
   * @param {{ inputs: string[], outputs: string[], setting?: string }} recipe
   */
  constructor(file, { inputs, outputs, setting = '' }) {
    this.#file = resolve(root, file);
    this.#outputs = outputs.map((path) => resolve(root, path));
    // Read before the work, so that a file which is saved meanwhile leaves the outputs stale.
    this.#inputs = hashes(inputs.map((path) => resolve(root, path)));
    this.#setting = setting;
  }

  #record() {
    const entries = [...this.#inputs, ...hashes(this.#outputs)];
    return [this.#setting, ...entries.map((entry) => entry.join(' '))].join('\n');
  }

  #lastRecord() {
    return fs.existsSync(this.#file) ? fs.readFileSync(this.#file, 'utf8') : undefined;
  }

  isFresh() {
    return this.#lastRecord() === this.#record();
  }

  /** Cargo goes by times alone. This redates each input that has changed but looks older than the last build. */
  redateChangedInputs() {
    const known = new Set(this.#lastRecord()?.split('\n'));
    if (known.size === 0) return;
    const built = fs.statSync(this.#file).mtimeMs;
    const now = new Date();
    for (const [file] of this.#inputs.filter((entry) => !known.has(entry.join(' ')))) {
      if (fs.statSync(file).mtimeMs <= built) fs.utimesSync(file, now, now);
    }
  }

  save() {
    fs.mkdirSync(dirname(this.#file), { recursive: true });
    fs.writeFileSync(this.#file, this.#record());
  }

  /** @param {() => Promise<unknown>} work Makes the outputs, and is left out if they are fresh. */
  async refresh(work) {
    if (this.isFresh()) return;
    await work();
    this.save();
  }
}
