// Sets and hand-ins for the browser tests, written without the site's own code.
import { deflateSync } from 'node:zlib';

import { button } from './page.js';
import { expect, settled } from './site.js';

export const setOf = (items, more = {}) => ({
  format: 'hypermap-set',
  version: 1,
  id: 'test1',
  title: 'Week 3',
  items,
  ...more,
});

export const packed = (text) => deflateSync(text).toString('base64url');

export const classLink = (set) => `learn?set=${packed(JSON.stringify(set))}`;

/** A file as a file chooser takes it. */
export function fileOf(name, content) {
  const text = typeof content === 'string' ? content : JSON.stringify(content);
  return { name, mimeType: 'application/json', buffer: Buffer.from(text) };
}

export async function choose(page, label, files) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, label).click(),
  ]);
  await chooser.setFiles(files);
}

/** Opens the editor on a set, as a lecturer who has its file does. */
export async function loadSet(page, set) {
  await page.goto('#/learn?my-set=1');
  await choose(page, 'Load a set', fileOf('set.json', set));
  await expect(page.getByRole('textbox', { name: 'Title' })).toHaveValue(set.title);
  await settled(page);
}
