import { createHash } from 'node:crypto';

import { count } from '../package/dist/index.js';
import { ENGINES } from './support/engines.js';
import { expect, test } from './support/site.js';

/** The main job, run inside the page: sliders, grid, drawing, CSV, and a table of many parts. */
async function mainJob() {
  const until = async (find) => {
    for (let tries = 0; tries < 600; tries++) {
      const found = find();
      if (found) return found;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    throw new Error(`Waited in vain for ${find}. The page says: ${document.body.innerText}`);
  };
  const withText = (selector, text) =>
    [...document.querySelectorAll(selector)].find((element) => element.textContent.includes(text));

  for (const [name, value] of [
    ['Genus', 2],
    ['Darts', 14],
  ]) {
    const { control: slider } = await until(() => withText('label', name));
    slider.value = value;
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    await new Promise((resolve) => setTimeout(resolve));
  }
  await until(() => withText('h2', 'Genus 2, 14 darts'));
  const total = (await until(() => document.querySelector('.counts-total strong'))).textContent;

  await until(() => document.querySelector('.counts-axes'));
  document
    .querySelector('.counts-frame')
    .dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
  const picture = (await until(() => document.querySelector('aside [data-dart]'))).closest('svg');
  const darts = new Set(
    [...picture.querySelectorAll('path[data-dart]')].map((path) => path.dataset.dart),
  );

  let file;
  URL.createObjectURL = (blob) => {
    file = blob;
    return '';
  };
  HTMLAnchorElement.prototype.click = () => undefined;
  withText('button', 'Download CSV').click();
  await until(() => file);
  const csv = await file.text();
  const rows = csv.trim().split('\n').slice(1);
  const sum = rows.reduce((sum, row) => sum + BigInt(row.split(',')[5]), 0n);

  file = undefined;
  location.hash = '#/counts?darts=48';
  await until(() => withText('h2', '48 darts'));
  withText('button', 'More downloads').click();
  const everyGrid = await until(() => withText('button', 'Every grid up to 48'));
  everyGrid.click();
  await until(() => file);
  const digest = await crypto.subtle.digest('SHA-256', await file.arrayBuffer());
  const table = [...new Uint8Array(digest)];
  return { total, darts: darts.size, rows: rows.length, sum: String(sum), table };
}

/** The package counts in one call, and makes no text. */
async function digestOfTable() {
  const rows = await count({ darts: [1, 48] });
  const lines = [Object.keys(rows[0]), ...rows.map(Object.values)].map((row) => `${row.join()}\n`);
  return [...createHash('sha256').update(lines.join('')).digest()];
}

for (const [name, { installed, run }] of Object.entries(ENGINES)) {
  test(`the main job works in ${name}`, async ({ site }) => {
    test.skip(!installed && !process.env.CI, `${name} is not installed`);
    expect(await run(site, mainJob)).toEqual({
      total: '206254571236',
      darts: 14,
      rows: 55,
      sum: '206254571236',
      table: await digestOfTable(),
    });
  });
}
