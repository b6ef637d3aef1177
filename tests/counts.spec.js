import { readFileSync } from 'node:fs';

import { copied, open, slider } from './support/page.js';
import { downloaded, expect, expectAccessible, settled, test } from './support/site.js';

const button = (page, name) => page.getByRole('button', { name });
const grid = (page) => page.locator('.counts-grid');
const selection = (page) => page.getByRole('complementary');

/** The header and the matching rows of one of the paper's tables, sorted by their columns. */
function appendix(kind, keep) {
  const text = readFileSync(new URL(`data/${kind}.csv`, import.meta.url), 'utf8');
  const [header, ...rows] = text.trim().split('\n');
  const kept = rows.filter((row) => keep(...row.split(',').map(Number)));
  return `${[header, ...kept.sort(new Intl.Collator('en', { numeric: true }).compare)].join('\n')}\n`;
}

test('moving both sliders and downloading gives the appendix’s rows', async ({ page }) => {
  await page.goto('');
  await expect(grid(page)).toContainText('131307 rooted hypermaps');
  await slider(page, 'Genus').press('ArrowRight');
  await slider(page, 'Darts').fill('14');
  await expect(grid(page)).toContainText('206254571236 rooted hypermaps');
  await page.getByRole('radio', { name: 'Sensed', exact: true }).check();
  const file = await downloaded(page, () => button(page, 'Download CSV').click());
  expect(file.name).toBe('sensed-hypermaps-genus-2-darts-14.csv');
  expect(file.text).toBe(appendix('sensed', (genus, darts) => genus === 2 && darts === 14));
});

test('a download waits for a grid that is still being counted', async ({ page }) => {
  await page.goto('#/counts?kind=sensed&genus=10&darts=36');
  const { text } = await downloaded(page, () => button(page, 'Download CSV').click());
  const counts = text
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => BigInt(row.split(',')[5]));
  expect(counts.reduce((a, b) => a + b)).toBe(14192581142969968046349060105490034806864n);
  await expect(grid(page)).toContainText('14192581142969968046349060105490034806864');
});

test('the menu estimates and saves every grid, and the totals', async ({ page }) => {
  await page.goto('#/counts?genus=1&darts=14');
  await button(page, 'More downloads').click();
  await expect(button(page, /Every grid/)).toContainText('1,344 rows, about');
  const all = await downloaded(page, () => button(page, /Every grid/).click());
  expect(all.text).toBe(appendix('rooted', () => true));

  await button(page, 'More downloads').click();
  await page.getByRole('radio', { name: 'b-file' }).check();
  const totals = await downloaded(page, () => button(page, /Totals of genus 1/).click());
  expect(totals.text).toContain('\n3 1\n4 15\n5 165\n');

  await button(page, 'More downloads').click();
  await page.getByRole('radio', { name: 'Excel' }).check();
  const workbook = await downloaded(page, () => button(page, /This grid/).click());
  expect(workbook.name).toMatch(/\.xlsx$/);
  expect(workbook.bytes.subarray(0, 2).toString()).toBe('PK');
});

test('a cell is selected by pointer and keys, explained, drawn and copied', async ({ page }) => {
  await page.goto('#/counts?genus=1&darts=8');
  const { x, y } = await page
    .locator('.counts-numbers text', { hasText: /^126$/ })
    .last()
    .boundingBox();
  await page.mouse.click(x + 5, y + 5);
  await expect(selection(page)).toContainText(
    '126rooted hypermaps of genus 1 with 8 darts, 6 vertices, 1 hyperedge and 1 face',
  );
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowDown'])
    await page.keyboard.press(key);
  await expect(selection(page)).toContainText('4 vertices, 2 hyperedges and 2 faces');
  expect(await copied(page, 'Copy the number')).toBe('11199');
  await expect(
    selection(page).getByRole('link').first().locator('circle[data-node="vertex"]'),
  ).toHaveCount(4);

  await page.getByText('Split by root degree').click();
  await settled(page);
  const parts = await page.locator('.counts-terms a').allTextContents();
  expect(parts.reduce((sum, part) => sum + Number(part), 0)).toBe(11199);
  await expectAccessible(page);

  await page.getByRole('radio', { name: 'Table' }).check();
  await page.locator('.counts-table [aria-pressed="true"]').press('ArrowDown');
  await expect(selection(page)).toContainText('4 vertices, 3 hyperedges and 1 face');
  await expectAccessible(page);
});

test('the overview moves the sliders and links to the OEIS', async ({ page }) => {
  // The totals can come before the grid, which then moves them down the page.
  await open(page, 'counts');
  await expect(grid(page)).toContainText('131307 rooted hypermaps');
  await expect(page.getByRole('link', { name: 'A214817' })).toHaveAttribute(
    'href',
    'https://oeis.org/A214817',
  );
  await button(page, 'Genus 3, 14 darts: 404').click();
  await expect(slider(page, 'Darts')).toHaveValue('14');
  await page.keyboard.press('ArrowDown');
  await expect(slider(page, 'Genus')).toHaveValue('3');
  await expect(slider(page, 'Darts')).toHaveValue('15');
  await expect(button(page, 'Genus 3, 15 darts')).toBeFocused();
});

test('a total that is pressed just as it comes into sight keeps the focus', async ({ page }) => {
  await page.clock.install({ time: 0 });
  await open(page, 'counts');
  // With no frames, whatever the page has put off is still to come when the overview is seen.
  await page.clock.pauseAt(3_600_000);
  await button(page, 'Genus 3, 14 darts: 404').evaluate(async (total) => {
    total.focus();
    total.click();
    await new Promise((resolve) => new IntersectionObserver(resolve).observe(total));
  });
  await page.keyboard.press('ArrowDown');
  await expect(slider(page, 'Genus')).toHaveValue('3');
  await expect(slider(page, 'Darts')).toHaveValue('15');
});

test('an empty grid gives its reason and a way out', async ({ page }) => {
  await page.goto('#/counts?genus=3&darts=4');
  await expect(grid(page)).toContainText('genus 3 needs at least 7 darts');
  await expect(button(page, 'Go to genus 1')).toBeVisible();
  await button(page, 'Go to 7 darts').click();
  await expect(grid(page)).toContainText('180 rooted hypermaps');
});

test('the link holds the state, and a drag is one step of history', async ({ page }) => {
  await open(page, 'counts?kind=rooted&genus=1&darts=6');
  await slider(page, 'Darts').evaluate((input) => {
    for (let darts = 7; darts <= 20; darts++) {
      input.value = darts;
      input.dispatchEvent(new Event('input'));
    }
  });
  await expect(page).toHaveURL(/darts=20$/);
  await button(page, 'Increase genus').click();
  await page.reload();
  await expect(grid(page)).toContainText('Genus 2, 20 darts');
  await page.goBack();
  await expect(grid(page)).toContainText('Genus 1, 20 darts');
  await page.goBack();
  await expect(grid(page)).toContainText('1611 rooted hypermaps');
  await page.goForward();
  await expect(slider(page, 'Darts')).toHaveValue('20');
});

test('the number box refuses what is out of range', async ({ page }) => {
  await page.goto('#/counts');
  const box = page.getByRole('spinbutton', { name: 'Darts value' });
  await box.fill('101');
  await box.press('Enter');
  await expect(page.getByRole('alert')).toContainText('from 1 to 100');
  await box.fill('9');
  await box.press('Enter');
  await expect(grid(page)).toContainText('1138261 rooted hypermaps');
});

test('Burnside’s sum adds up, for hypermaps and for maps', async ({ page }) => {
  await page.goto('#/counts?kind=sensed&genus=1&darts=4');
  await page.getByText('Why this sensed number?').click();
  await expect(selection(page)).toContainText('24 = 4 darts × 6');
  await page.getByRole('radio', { name: 'Maps', exact: true }).check();
  await expect(slider(page, 'Edges')).toHaveValue('4');
  await expect(selection(page)).toContainText('368 = 8 darts × 46');
  const { text } = await downloaded(page, () => button(page, 'Download CSV').click());
  expect(text).toBe('genus,edges,vertices,faces,count\n1,4,1,3,11\n1,4,2,2,24\n1,4,3,1,11\n');
  await expectAccessible(page);
});

test('totals go further than grids, and the sliders come back within reach', async ({ page }) => {
  await page.goto('#/counts?genus=0&darts=5000&view=total');
  // Tutte's formula: each planar total is 4(2d − 1)/(d + 2) times the one before.
  let planar = 1n;
  for (let darts = 2n; darts <= 5000n; darts++)
    planar = (planar * 4n * (2n * darts - 1n)) / (darts + 2n);
  await expect(page.locator('.counts-number')).toHaveText(String(planar));
  await page.getByRole('radio', { name: 'Triangle' }).check();
  await expect(slider(page, 'Darts')).toHaveValue('100');
  await expect(page.getByText('so the sliders moved back')).toBeVisible();
});

test('hidden answers are revealed one by one', async ({ page }) => {
  await open(page, 'counts?genus=1&darts=8&hide=1');
  await expect(page.locator('main')).not.toContainText(/131307|20684|1470/);
  await page.getByRole('application').press('Enter');
  await expect(page.locator('.counts-numbers text:not(.covered)')).toHaveText(['20684']);
  await button(page, 'Reveal the total').click();
  await expect(grid(page)).toContainText('131307');
});
