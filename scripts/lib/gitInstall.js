// Mends `npm install -g git+URL` in npm 10 and 11. They prepare the temporary clone by a second install, which inherits
// -g. That replaces the package's new folder, dependencies and all, with a link to a clone that is about to be deleted.
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Puts the folder back, for npm to unpack the package into. Call it once the clone has its dependencies.
 * @param {string} clone
 */
export function restoreGlobalFolder(clone) {
  const { _PACOTE_NO_PREPARE_: gitSources, npm_config_global_prefix: prefix } = process.env;
  if (!gitSources || !prefix) return;
  /** @type {{ name: string, packages: Record<string, { dev?: boolean }> }} */
  const lock = JSON.parse(readFileSync(join(clone, 'package-lock.json'), 'utf8'));
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', lock.name);
  if (!existsSync(folder) || realpathSync(folder) !== realpathSync(clone)) return;
  unlinkSync(folder);
  mkdirSync(folder);
  for (const [path, { dev }] of Object.entries(lock.packages)) {
    if (path && !dev) {
      cpSync(join(clone, path), join(folder, path), { recursive: true });
    }
  }
}
