// What every script needs: the project's folder, and a way to run a command on any platform.
import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** @param {string} message */
export function say(message) {
  console.error(`\n> ${message}`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`\nerror: ${message}`);
  process.exit(1);
}

/**
 * Runs a command in the project's folder, and ends the script if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(command, args, options) {
  // Output goes to stderr, so that `npm pack` still prints the tarball's name alone.
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: [0, 2, 2], ...options });
  if (error) fail(`${command} could not be started: ${error.message}`);
  if (status !== 0) fail(`this command failed: ${[command, ...args].join(' ')}`);
}

/**
 * What a command prints, or undefined if it is missing or fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function output(command, args, options) {
  const { status, stdout } = spawnSync(command, args, { cwd: root, ...options });
  return status === 0 ? String(stdout).trim() : undefined;
}

/**
 * Runs a script from node_modules without a shell, which Windows would need for npm's launchers.
 * @param {string} script
 * @param {string[]} args
 */
export function runNode(script, args) {
  run(process.execPath, [join(root, 'node_modules', script), ...args]);
}

/** @param {string} folder */
export function putFirstOnPath(folder) {
  process.env.PATH = `${folder}${delimiter}${process.env.PATH ?? ''}`;
}
