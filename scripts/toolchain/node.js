// Node's version, and the npm packages.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

import { fail, root, run } from '../lib/run.js';
import { Stamp } from '../lib/stamp.js';
import { step } from '../lib/steps.js';

/**
 * Whether a version lies in a range such as "^20.19.0 || >=24". No library is installed yet to tell.
 * @param {string} version
 * @param {string} range
 */
export function isInRange(version, range) {
  /** @param {string} text */
  const numbers = (text) => (text.match(/\d+/g) ?? []).map(Number);
  const [major = 0, minor = 0] = numbers(version);
  return range.split('||').some((part) => {
    const [leastMajor = 0, leastMinor = 0] = numbers(part);
    if (major === leastMajor) return minor >= leastMinor;
    return major > leastMajor && part.includes('>=');
  });
}

export function checkNode() {
  /** @type {{ engines: { node: string } }} */
  const { engines } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  if (!isInRange(process.version, engines.node)) {
    fail(
      `This is Node ${process.versions.node}, and the build tools need ${engines.node}. ` +
        'Install the current LTS release of Node, then retry.',
    );
  }
}

export function installPackages() {
  // Some packages hold compiled code, and npm picks theirs by the version of Node.
  const stamp = new Stamp('node_modules/.stamp', {
    inputs: ['package-lock.json'],
    outputs: [],
    setting: [process.version, process.platform, process.arch].join(' '),
  });
  // When it builds from a git URL, npm has just installed them itself.
  const installedByNpm =
    process.env.npm_lifecycle_event === 'prepare' &&
    existsSync(join(root, 'node_modules', 'vite')) &&
    !existsSync(join(root, '.git'));
  if (installedByNpm) return Promise.resolve();
  // The npm that runs this script hands down its own flags, such as those of `install -g` or `pack --dry-run`.
  const ownFlags = '--global=false --location=project --dry-run=false --json=false';
  const command = `npm ci --include=dev --include=optional --ignore-scripts --no-audit --no-fund ${ownFlags}`;
  return stamp.refresh(() => step('packages', () => run(command, [], { shell: true })));
}
