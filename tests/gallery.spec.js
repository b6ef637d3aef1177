import { open } from './support/page.js';
import { downloaded, expect, expectAccessible, settled, test } from './support/site.js';
import { stallWorkers } from './support/stall.js';

const cards = (page) => page.locator('.gallery-card');
const positions = (page) => page.locator('.gallery-position');
const summary = (page) => page.locator('main h2');

/** The hypermap that a card links to. */
async function hypermapOf(card) {
  const link = await card.getByRole('link').getAttribute('href');
  const params = new URLSearchParams(link.split('?')[1]);
  const images = (name) => params.get(name).split(',').map(Number);
  return { R: images('R'), L: images('L') };
}

async function jump(page, position) {
  await page.getByLabel('Jump to').fill(position);
  await page.getByRole('button', { name: 'Go', exact: true }).click();
}

test('shows k of N, marks, and a download in the same order', async ({ page }) => {
  await open(page, 'gallery?kind=sensed&genus=2&darts=6');
  await expect(summary(page)).toHaveText('48 sensed hypermaps of genus 2 with 6 darts');
  await expect(positions(page).first()).toHaveText('1 of 48');
  await expect(cards(page).first().locator('circle[data-node]').first()).toBeAttached();
  await cards(page).last().scrollIntoViewIfNeeded();
  await expect(cards(page)).toHaveCount(48);
  await expect(page.getByRole('button', { name: 'Show more' })).toHaveCount(0);
  // 48 sensed classes are 39 unsensed ones, so 18 of them are chiral.
  await expect(cards(page).filter({ hasText: 'chiral' })).toHaveCount(18);
  await expect(cards(page).filter({ hasText: 'symmetries' }).first()).toBeAttached();

  await page.getByRole('button', { name: 'Download list' }).click();
  const file = await downloaded(page, () =>
    page.getByRole('button', { name: 'JSON Lines' }).click(),
  );
  const lines = file.text.trimEnd().split('\n');
  expect(file.name).toBe('sensed-hypermaps-genus-2-darts-6.jsonl');
  expect(lines).toHaveLength(48);
  expect(JSON.parse(lines[30])).toEqual(await hypermapOf(cards(page).nth(30)));

  await jump(page, '31');
  await expect(positions(page).first()).toHaveText('31 of 48');
  expect(await hypermapOf(cards(page).first())).toEqual(JSON.parse(lines[30]));
  await page.getByRole('button', { name: 'Show earlier' }).click();
  await expect(positions(page).first()).toHaveText('7 of 48');
  await expect(page).toHaveURL(/position=7$/);
  await jump(page, '31');
  await expect(positions(page).first()).toHaveText('31 of 48');
  await jump(page, '49');
  await expect(page.getByRole('alert')).toContainText('from 1 to 48');
});

test('a random draw is the hypermap at the position that it names', async ({ page }) => {
  await open(page, 'gallery?kind=rooted&genus=3&darts=20');
  await expect(summary(page)).toContainText('1340006035830921720');
  await page.getByRole('button', { name: 'Random' }).click();
  await expect(page).toHaveURL(/seed=\d+/);
  const draws = page.getByRole('list', { name: 'Random draws' }).getByRole('listitem');
  const drawn = await hypermapOf(draws.first());
  await jump(page, await positions(page).first().locator('strong').textContent());
  const listed = page.getByRole('list', { name: 'The list' }).getByRole('listitem');
  expect(await hypermapOf(listed.first())).toEqual(drawn);
});

test('a seed gives the draws that the native library pins', async ({ page }) => {
  for (const [query, start] of [
    ['kind=rooted&genus=1&darts=8', [2, 6, 8, 7, 4, 1, 5, 3]],
    ['kind=sensed&darts=8', [1, 4, 2, 6, 3, 8, 5, 7]],
    ['kind=rooted&genus=13&darts=31', [3, 5, 6, 8, 4, 11, 13, 7]],
  ]) {
    await page.goto(`#/gallery?${query}&seed=2024&position=6`);
    await expect
      .poll(async () => (await hypermapOf(cards(page).first())).L.slice(0, 8))
      .toEqual(start);
  }
});

test('keeps a bounded number of cards, and holds still when it drops some', async ({ page }) => {
  await open(page, 'gallery?kind=rooted&genus=0&darts=6');
  for (let last = 24; last <= 192; last += 24) {
    const card = cards(page).filter({ has: page.getByLabel(`number ${last}`, { exact: false }) });
    await card.first().evaluate((element) => element.scrollIntoView({ block: 'end' }));
    await expect(page.getByLabel(`number ${last + 24}`)).toBeAttached();
    await expect(card.first()).toBeInViewport();
  }
  await expect(cards(page)).toHaveCount(144);

  const opened = page.getByLabel('number 190');
  await opened.scrollIntoViewIfNeeded();
  const { y } = await opened.boundingBox();
  await opened.click();
  await expect(page).toHaveURL(/#\/inspect/);
  await page.goBack();
  await expect.poll(async () => (await opened.boundingBox()).y).toBeCloseTo(y, -1);
});

test('a reload keeps the place in a long list, and Jump returns to its start', async ({ page }) => {
  await open(page, 'gallery?kind=rooted&genus=0&darts=6');
  const card = (position) => page.getByLabel(new RegExp(`number ${position}\\b`));
  for (const last of [24, 48, 72]) await card(last).scrollIntoViewIfNeeded();
  await card(55).evaluate((element) => element.scrollIntoView());
  await expect(page).toHaveURL(/position=55$/);
  // The count comes after the cards, and takes its progress bar away from above them.
  const workers = await stallWorkers(page, ['galleryLength']);
  await page.addInitScript(() => (window.stalling = true));
  await page.reload();
  await expect(card(55)).toBeInViewport({ ratio: 0.9 });
  await workers.reached();
  await workers.stop();
  await workers.release();
  await settled(page);
  await expect(card(55)).toBeInViewport({ ratio: 0.9 });
  await expect(page).toHaveURL(/position=55$/);
  await jump(page, '1');
  await expect(positions(page).first()).toHaveText('1 of 1584');
});

test('under random draws, the download holds those draws', async ({ page }) => {
  await open(page, 'gallery?kind=rooted&genus=1&darts=8&seed=7&position=3');
  await page.getByRole('button', { name: 'Download draws' }).click();
  const file = await downloaded(page, () =>
    page.getByRole('button', { name: 'JSON Lines' }).click(),
  );
  expect(file.name).toBe('rooted-hypermaps-genus-1-darts-8-seed-7-draws-3-to-102.jsonl');
  const lines = file.text.trimEnd().split('\n');
  expect(lines).toHaveLength(100);
  for (const place of [0, 5])
    expect(JSON.parse(lines[place])).toEqual(await hypermapOf(cards(page).nth(place)));
});

test('offers no count that could never end, and no draw that would be refused', async ({
  page,
}) => {
  await page.goto('#/gallery?kind=rooted&genus=1&darts=32&only=reflexible');
  await expect(page.getByText('far too long to finish')).toBeVisible({ timeout: 120_000 });
  await expect(page.getByRole('button', { name: /Count them all|Random/ })).toHaveCount(0);
  await page.goto('#/gallery?genus=1&darts=61');
  await expect(page.getByText('For random draws, choose a smaller size')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Random' })).toHaveCount(0);
});

test('the controls choose a cell, a kind and maps', async ({ page }) => {
  await open(page, 'gallery?darts=6');
  await expect(summary(page)).toContainText('624 sensed');
  await page.getByLabel('Unsensed', { exact: true }).check();
  await page.getByRole('combobox', { name: 'Genus' }).selectOption('0');
  await expect(summary(page)).toContainText('240 unsensed');
  await page.getByLabel('Rooted', { exact: true }).check();
  await page.getByRole('combobox', { name: 'Vertices' }).selectOption('3');
  await page.getByRole('combobox', { name: 'Hyperedges' }).selectOption('4');
  await expect(summary(page)).toContainText('50 rooted');
  await expect(page).toHaveURL(/kind=rooted&genus=0&darts=6&vertices=3&hyperedges=4$/);

  await open(page, 'gallery?family=maps&kind=sensed&genus=1&edges=4');
  await expect(summary(page)).toHaveText('46 sensed maps of genus 1 with 4 edges');
  await expect(cards(page).first().locator('[data-node="vertex"]').first()).toBeAttached();
  await expect(page.locator('circle[data-node="hyperedge"]')).toHaveCount(0);
});

test('searches by passport, and says why one is impossible', async ({ page }) => {
  await open(page, 'gallery?darts=1');
  await page.getByLabel('By passport').check();
  await expect(summary(page)).toHaveText('2 sensed hypermaps with passport 3^2 1 | 2^2 1^3 | 7');
  await expect(cards(page).filter({ hasText: 'chiral' })).toHaveCount(2);
  await expectAccessible(page);

  const box = page.getByRole('textbox', { name: 'Passport' });
  const search = async (passport) => {
    await box.fill(passport);
    await box.press('Enter');
  };
  await search('3 | 3 | 2 1');
  await expect(page.locator('main')).toContainText('would not make the genus a whole number');
  await search('3 | <b>3</b | 2');
  await expect(page.getByRole('alert')).toContainText('three lists');
  await expect(box).toHaveValue('3 | <b>3</b | 2');

  await search('61 | 61 | 61');
  await expect(summary(page)).toContainText('At least');
  await page.getByRole('button', { name: 'Cancel' }).first().click();
  await expect(page.locator('main')).toContainText('was cancelled');
  await search('3^8 | 2^12 | 18 2 1^4');
  await expect(cards(page)).toHaveCount(3);
});

test('explains empty lists and broken links', async ({ page }) => {
  await open(page, 'gallery?genus=3&darts=4');
  await expect(page.locator('main')).toContainText('the genus is at most 1');
  await open(page, 'gallery?darts=3&position=8');
  await expect(page.locator('main')).toContainText('The list ends before position 8');
  await open(page, 'gallery?darts=3&position=-1&seed=x');
  await expect(page.locator('main')).toContainText('Part of this link could not be used');
  await expect(cards(page)).toHaveCount(7);
  await open(page, 'gallery?darts=14&position=99999999999');
  await expect(page.getByRole('alert')).toContainText('limit');
});

test('hides its answers for a class, and is accessible', async ({ page }) => {
  await open(page, 'gallery?darts=4&hide=1');
  await expect(page.locator('main')).not.toContainText('of 26');
  await page.getByRole('button', { name: 'Reveal the count' }).click();
  await expect(summary(page)).toContainText('26');
  await open(page, 'gallery?darts=3');
  await expectAccessible(page);
});

test('the Counts page previews a small cell, and links to a large one', async ({ page }) => {
  await page.goto('#/counts?kind=sensed&genus=1&darts=6&vertices=1&hyperedges=1');
  await expect(page.locator('.gallery-preview circle[data-node="vertex"]').first()).toBeAttached();
  await page.getByRole('link', { name: 'See them all in the Gallery' }).click();
  await expect(positions(page).first()).toHaveText('1 of 7');
  await page.goto('#/counts?genus=0&darts=40&vertices=10&hyperedges=10');
  await expect(page.getByRole('link', { name: 'List them in the Gallery' })).toBeVisible();
});
