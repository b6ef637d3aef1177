// Finds the browsers that are installed, so that tests need not download their own.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * The first of these commands on the PATH, or of these absolute paths.
 * @param {string[]} names
 */
export function findProgram(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => (/[\\/]/.test(name) ? [name] : folders.map((folder) => join(folder, name))))
    .find((path) => existsSync(path));
}

/** Playwright's launch options. With no browser found, it uses the one that it downloads. */
export function chromiumOptions() {
  const executablePath =
    process.env.CHROMIUM ??
    findProgram([
      'chromium',
      'chromium-browser',
      'google-chrome',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
    ]);
  return { executablePath, args: ['--disable-gpu', '--disable-quic'] };
}
