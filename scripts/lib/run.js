// What every script needs: the project's folder, and a way to run a command on any platform.
import { spawn, spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Its message names the cause and the fix, so it is shown without a stack. */
export class Failure extends Error {}

/** @type {Set<import('node:child_process').ChildProcess>} */
const running = new Set();

/** Makes a failure end this script, with the commands that it started. */
export function exitOnFailure() {
  process.on('uncaughtException', (error) => {
    console.error(error instanceof Failure ? `\nerror: ${error.message}` : error);
    for (const child of running) child.kill();
    process.exit(1);
  });
}

/** @param {string} message */
export function say(message) {
  console.error(`\n> ${message}`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  throw new Failure(message);
}

/**
 * Runs a command in the project's folder.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export function run(command, args, options) {
  // Output goes to stderr, so that `npm pack` still prints the tarball's name alone.
  const child = spawn(command, args, { cwd: root, stdio: [0, 2, 2], ...options });
  running.add(child);
  return new Promise((resolve, reject) => {
    child.on('error', (error) => {
      reject(new Failure(`${command} could not be started: ${error.message}`));
    });
    child.on('close', (status) => {
      running.delete(child);
      if (status === 0) resolve();
      else reject(new Failure(`this command failed: ${[command, ...args].join(' ')}`));
    });
  });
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
  return run(process.execPath, [join(root, 'node_modules', script), ...args]);
}

/** @param {string} folder */
export function putFirstOnPath(folder) {
  process.env.PATH = `${folder}${delimiter}${process.env.PATH ?? ''}`;
}
