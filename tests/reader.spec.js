// The reader on the Inspect page: marks, "Read as", maps and their exports.
import { readFileSync } from 'node:fs';

import { inspect } from './support/page.js';
import { expect, expectAccessible, test } from './support/site.js';

const inputs = JSON.parse(readFileSync(new URL('data/inputs.json', import.meta.url), 'utf8'));
const box = (page) => page.getByRole('textbox', { name: 'Permutations' });
const marks = (page, tone) => page.locator(`.reader-marks [data-tone="${tone}"]`);
const euler = (page) => page.getByRole('group', { name: "Euler's formula" });
const readAs = (page) => page.getByRole('combobox', { name: 'Read as' });

test('the text shows what became R and L, and what is doubtful', async ({ page }) => {
  await inspect(page, { text: '𝛼 = (1 2), 𝜎 = (1 2 3) + 7' });
  await expect(marks(page, 'r')).toHaveText('(1 2 3)');
  await expect(marks(page, 'l')).toHaveText('(1 2)');
  await expect(marks(page, 'doubtful')).toHaveText('+ 7');
  await expect(page.getByText('“+ 7” was not used')).toBeVisible();
  await expectAccessible(page);

  await box(page).fill('(1,2)(2,3)');
  await expect(marks(page, 'error')).toHaveText('2');
  await expect(marks(page, 'r')).toHaveCount(0);
});

test('the marks wrap and scroll with the text', async ({ page }) => {
  const cycle = Array.from({ length: 300 }, (_, dart) => dart + 1).join(',');
  await inspect(page, { text: `R = (${cycle})\n\nL = (1,2)\n` });
  const place = (element) => [element.scrollHeight, element.scrollTop, element.clientWidth];
  await box(page).evaluate((element) => element.scrollTo(0, element.scrollHeight));
  const expected = await box(page).evaluate(place);
  expect(expected[1]).toBeGreaterThan(0);
  await expect.poll(() => page.locator('.reader-marks').evaluate(place)).toEqual(expected);
});

test('"Read as" names any kind of writing, and the link keeps it', async ({ page }) => {
  await inspect(page, { text: '[[2,3,1], [2,1,3]]' });
  await expect(euler(page)).toContainText('3 darts');
  await readAs(page).selectOption('a face list');
  await page.reload();
  await expect(euler(page)).toContainText(/3 vertices.*6 darts/);
  await readAs(page).selectOption('a gluing word');
  await expect(page.getByRole('alert')).toContainText('cannot be read as a gluing word');
  await readAs(page).selectOption('');
  await expect(euler(page)).toContainText('3 darts');
});

test('a planar_code file offers each map, which exports with its vertices', async ({ page }) => {
  await inspect(page, { text: 'abAB' });
  await page.getByText('Export to GAP').click();
  await expect(page.getByText('which a face list would lose')).toBeVisible();
  await expect(page.getByRole('radio', { name: 'Face list' })).toHaveCount(0);

  const edge = [2, 2, 0, 1, 0];
  const path = [3, 2, 0, 1, 3, 0, 2, 0];
  const triangle = [3, 2, 3, 0, 3, 1, 0, 1, 2, 0];
  const buffer = Buffer.from([...Buffer.from('>>planar_code<<'), ...edge, ...path, ...triangle]);
  await page.locator('input[type=file]').setInputFiles({ name: 'a.pc', mimeType: '', buffer });
  await page.getByRole('spinbutton', { name: /^Hypermap/ }).fill('3');
  await page.keyboard.press('Tab');
  await page.getByRole('radio', { name: 'Face list' }).check();
  await expect(page.getByRole('region', { name: 'Exported text' })).toHaveText(
    'faces = [ [1, 2, 3], [1, 3, 2], ]',
  );
});

test('a disconnected pair offers its components', async ({ page }) => {
  await inspect(page, { text: '(1,2)(3,4,5), (1,2)(3,4,5)' });
  await page.getByRole('button', { name: 'Read component 2: 3 darts, genus 1' }).click();
  await expect(euler(page)).toContainText(/3 darts .* 1 genus/);
});

test('a workbook opens as its table', async ({ page }) => {
  const { hex, facts } = inputs.find(({ kind }) => kind === 'xlsx');
  await inspect(page, { text: 'aA' });
  const file = { name: 'table.xlsx', mimeType: '', buffer: Buffer.from(hex, 'hex') };
  await page.locator('input[type=file]').setInputFiles(file);
  await expect(euler(page)).toContainText(`${facts.darts} darts`);
  await expect(box(page)).toHaveValue(/\t/);
});

test('a passport leads to its Gallery, where the genus narrows it', async ({ page }) => {
  await inspect(page, { text: String.raw`3^4 \mid 2^6 \mid *` });
  await page.getByRole('link', { name: 'List this passport in the Gallery' }).click();
  const heading = page.getByRole('heading', { name: /with passport/ });
  await expect(heading).toHaveText('11 sensed hypermaps with passport 3^4 | 2^6 | *');
  await page.getByRole('combobox', { name: 'Genus' }).selectOption('0');
  await page.reload();
  await expect(heading).toHaveText('6 sensed hypermaps of genus 0 with passport 3^4 | 2^6 | *');
});

test('the deepest text and an endless group are answered', async ({ page }) => {
  await inspect(page, { text: `a := (1,2,3); b := ${'S<['.repeat(31)}a${']>'.repeat(31)};` });
  await expect(euler(page)).toContainText('1 genus');
  await box(page).fill('<a, b | a^2, b^3, (ab)^7>');
  await expect(page.getByRole('alert')).toContainText('infinite or too large');
});

test('a rotation system says which way it turns, and offers its mirror image', async ({ page }) => {
  await inspect(page, { text: '{1: [2,4,3], 2: [1], 3: [1], 4: [1]}' });
  await expect(page.getByText('taken as counter-clockwise')).toBeVisible();
  await page.getByRole('button', { name: 'Take the orders as clockwise' }).click();
  await expect(page.getByText('taken as clockwise')).toBeVisible();
  await page.getByText('Export to GAP').click();
  await page.getByRole('radio', { name: 'Rotation system' }).check();
  await expect(page.getByRole('region', { name: 'Exported text' })).toContainText('1: [2, 3, 4]');
  await expect(page.getByText('Each list runs counter-clockwise')).toBeVisible();
});

const COLOURED = 'black = (1,2,3), white = (1,2)';
const blackVertices = (page) => page.getByRole('checkbox', { name: 'Black vertices' });

async function expectVertices(page, colour) {
  const vertex = page.locator('.inspect-frame [data-node="vertex"]').first();
  await expect(vertex).toHaveClass(new RegExp(`picture-fill-${colour}`));
  const dot = colour === 'black' ? 'rgb(0, 0, 0)' : 'rgb(255, 255, 255)';
  await expect(page.locator('.cycles-vertex svg').first()).toHaveCSS('background-color', dot);
}

for (const view of ['flat', 'surface', 'true-shape']) {
  test(`names and a switch set the colours of the ${view} view`, async ({ page }) => {
    await inspect(page, { text: COLOURED, view });
    await expectVertices(page, 'black');
    await blackVertices(page).uncheck();
    await expectVertices(page, 'white');
    await expect(page).toHaveURL(/vertex-colour=white/);
  });
}

test('black vertices reach the words, and outlast a dual and an edit', async ({ page }) => {
  await inspect(page, { text: COLOURED });
  await page
    .getByRole('region', { name: 'Cycles' })
    .getByRole('button', { name: 'vertices' })
    .click();
  await expect(page.getByText('A cycle of R. In a picture, a black node')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Mirror image', exact: true }).last().click();
  await expect(box(page)).toHaveValue(/^R = /);
  await expect(blackVertices(page)).toBeChecked();

  await inspect(page, { text: COLOURED, edit: 1 });
  await page.getByRole('button', { name: 'Dart 1', exact: true }).first().click();
  await page.getByRole('button', { name: 'Move at black' }).click();
  await expect(page.getByText('around their black node')).toBeVisible();
  await expect(page).toHaveURL(/vertex-colour=black/);
  await expect(page.getByRole('button', { name: /^Black node \(1,3,2\)/ })).toBeVisible();
});
