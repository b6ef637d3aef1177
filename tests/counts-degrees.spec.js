// The Counts page by degrees: the split of a cell, and the restriction of the whole page.
import { button, open, slider } from './support/page.js';
import { SCREENS } from './support/screens.js';
import {
  downloaded,
  expect,
  expectAccessible,
  expectInSight,
  settled,
  test,
} from './support/site.js';

const grid = (page) => page.locator('.counts-grid');
const panel = (page) => page.getByRole('complementary');
const overview = (page) => page.locator('.counts-overview');
const list = (page, name) => page.getByRole('list', { name });
const kind = (page, name) => page.getByRole('radio', { name, exact: true });

test.use({ contextOptions: { reducedMotion: 'reduce' } });

/** The counts of one step of "By degrees". */
async function countsIn(page, name) {
  await expect(list(page, name)).toBeVisible();
  return (await list(page, name).locator('.big-number').allTextContents()).map(Number);
}

const sum = (counts) => counts.reduce((total, count) => total + count);

test('a cell splits in three steps that add up, and the last opens the Gallery', async ({
  page,
}) => {
  await open(page, 'counts?genus=1&darts=8&vertices=3&hyperedges=3');
  await panel(page).getByText('By degrees', { exact: true }).click();
  let before = 20684;
  for (const name of ['Vertex degrees', 'Hyperedge degrees']) {
    const counts = await countsIn(page, name);
    expect(sum(counts)).toBe(before);
    before = counts[1];
    await list(page, name).getByRole('button').nth(1).press('Enter');
  }
  await expect(page.getByRole('heading', { name: '3. Face degrees' })).toBeFocused();
  await expect(page).toHaveURL(/chosen-vertices=[\d,]+&chosen-hyperedges=[\d,]+/);
  await page.reload();
  const counts = await countsIn(page, 'Face degrees');
  expect(sum(counts)).toBe(before);

  await button(page, 'Download by degrees').click();
  const file = await downloaded(page, () => page.getByText('This list').click());
  const rows = file.text.trim().split('\n').slice(1);
  expect(rows.map((row) => Number(row.split(',').at(-1)))).toEqual(counts);

  await list(page, 'Face degrees').getByRole('link').first().click();
  await expect(page.locator('main h2').first()).toContainText(`${counts[0]} rooted hypermaps`);
  await page.goBack();
  await button(page, 'Change the vertex degrees').click();
  expect(sum(await countsIn(page, 'Vertex degrees'))).toBe(20684);
  await expect(page).not.toHaveURL(/chosen/);
});

test('a cell of maps has two steps, and its passports download', async ({ page }) => {
  await open(page, 'counts?family=maps&kind=sensed&genus=0&edges=3&vertices=2&chosen-vertices=3,3');
  // The theta graph and the dumbbell.
  expect(await countsIn(page, 'Face degrees')).toEqual([1, 1]);
  await button(page, 'Download by degrees').click();
  const file = await downloaded(page, () => page.getByText('The whole cell').click());
  const rows = file.text.trim().split('\n').slice(1);
  const cell = Number(await page.locator('.counts-number').textContent());
  expect(sum(rows.map((row) => Number(row.split(',').at(-1))))).toBe(cell);
  await expectAccessible(page);
  await list(page, 'Face degrees').getByRole('link', { name: /^4/ }).click();
  await expect(page.locator('main h2').first()).toContainText(/^1 sensed .*3\^2.*2\^3.*4 1\^2/);
});

test('a choice that does not fit its cell is named, and leaves with the cell', async ({ page }) => {
  const cell = 'counts?genus=1&darts=8&vertices=3&hyperedges=3&open=by-degrees';
  await open(page, `${cell}&chosen-vertices=4,4`);
  await expect(page.getByText('takes 3 vertex degrees with the sum 8')).toBeVisible();
  await open(page, `${cell}&chosen-vertices=2,4,2`);
  await expect(list(page, 'Hyperedge degrees')).toBeVisible();
  await page.getByRole('application').press('ArrowRight');
  await expect(list(page, 'Vertex degrees')).toBeVisible();
  await expect(page).not.toHaveURL(/chosen/);
});

test('cubic maps: the grid, its zeros, Burnside’s sum, the totals and the file', async ({
  page,
}) => {
  await open(page, 'counts?kind=sensed&genus=0&darts=8');
  await button(page, 'Degrees').click();
  await button(page, 'Cubic maps').click();
  await expect(button(page, 'Degrees')).toBeFocused();
  await expect(page).toHaveURL(/edges=9&vertex-degrees=3$/);
  // The planar counts are terms of OEIS A112948.
  await expect(grid(page)).toContainText('26 sensed maps');
  await expect(slider(page, 'Edges')).toHaveAttribute('max', '30');
  await expect(overview(page).getByRole('link', { name: 'A112948' })).toBeVisible();
  await expect(button(page, 'Genus 0, 12 edges: 191')).toBeVisible();
  const example = await grid(page)
    .getByRole('link', { name: /One with 9 edges/ })
    .getAttribute('href');
  const R = new URLSearchParams(example.split('?')[1]).get('R').split(',').map(Number);
  const next = (dart) => R[dart - 1];
  expect(R.filter((dart) => next(dart) !== dart && next(next(next(dart))) === dart)).toHaveLength(
    18,
  );
  const file = await downloaded(page, () => button(page, 'Download CSV').click());
  expect(file.name).toBe('sensed-maps-vertex-degrees-3-genus-0-edges-9.csv');
  expect(file.text).toBe('genus,edges,vertices,faces,count\n0,9,6,5,26\n');

  await slider(page, 'Genus').fill('3');
  await expect(grid(page)).toContainText('There are none with these degrees.');
  await expect(grid(page)).toContainText('Euler');
  await button(page, 'Go to 15 edges').click();
  await expect(grid(page)).toContainText('1726 sensed maps');
  await panel(page).getByText('Why this sensed number?').press('Enter');
  await expect(panel(page)).toContainText('30 darts × 1726');

  await button(page, 'Allow all').click();
  await expect(page).not.toHaveURL(/degrees/);
  await expect(slider(page, 'Edges')).toHaveAttribute('max', '100');
});

test('modular subgroups: all genera, an empty cell, a line, and the Gallery', async ({ page }) => {
  const restriction = 'vertex-degrees=1,3&hyperedge-degrees=1,2';
  await open(page, `counts?genus=0&darts=6&${restriction}&vertices=1&hyperedges=1`);
  await expect(overview(page).getByRole('link', { name: 'A005133' })).toBeVisible();
  const sums = overview(page).locator('.counts-sum');
  await expect(sums).toHaveText('1 1 4 8 5 22 42 40 120 265 286 764 1729 2198'.split(' '));
  await expect(panel(page).locator('.counts-number')).toHaveText('0');
  await expect(panel(page).locator('.counts-exact + .muted')).not.toBeEmpty();
  await expect(panel(page)).not.toContainText('Why this rooted number?');

  // Of the 22 subgroups of index 6, one has genus 1.
  await open(page, `counts?genus=1&darts=6&${restriction}&faces=1`);
  await expect(panel(page).locator('.counts-number')).toHaveText('1');
  await expect(page.getByRole('region', { name: 'Terms' }).getByRole('row').nth(1)).toHaveText(
    '61',
  );
  await open(page, `counts?genus=1&darts=6&${restriction}&vertices=2&hyperedges=3`);
  await expect(panel(page).locator('.gallery-thumbnail')).toHaveCount(1);
  await panel(page).getByRole('link', { name: 'Open in the Gallery' }).click();
  await expect(page.locator('main h2').first()).toContainText(/^1 rooted hypermap/);
});

test('typed sets are checked, and unsensed counts say how far they go', async ({ page }) => {
  await open(page, 'counts?genus=0&darts=70&view=total&open=degrees');
  const faces = page.getByRole('textbox', { name: 'Face degrees' });
  await faces.fill('2, x');
  await faces.press('Enter');
  await expect(page.getByRole('alert')).toContainText('“x” is no degree');
  await expect(faces).toHaveValue('2, x');
  await faces.fill('1');
  await faces.press('Enter');
  await expect(page.getByText('These counts stop at 60 darts')).toBeVisible();
  await slider(page, 'Darts').fill('5');
  await kind(page, 'Unsensed').check();
  // If every face has one dart, all the darts join the same two nodes.
  await expect(grid(page).locator('.counts-number')).toHaveText('1');
  await expect(grid(page)).toContainText('come from listing');
  await page.goBack();
  await expect(kind(page, 'Rooted')).toBeChecked();
});

test('a count that is too much work is refused, and is not shown as zero', async ({ page }) => {
  await open(page, 'counts?kind=unsensed&genus=1&darts=15&vertex-degrees=1..3');
  await expect(grid(page).getByRole('alert')).toContainText('Ask for a smaller size');
  await expect(overview(page)).toContainText('The totals stop before 15 darts.');
  await expect(button(page, 'Genus 0, 15 darts: –')).toBeVisible();
});

for (const name of ['phone', 'smallPhone']) {
  test(`on a ${name}, Degrees stands beside Maps, and its form makes way again`, async ({
    page,
  }) => {
    await page.setViewportSize(SCREENS[name]);
    await open(page, 'counts');
    const toggle = await button(page, 'Degrees').boundingBox();
    const rooted = await kind(page, 'Rooted').boundingBox();
    expect(toggle.y).toBeLessThan(rooted.y + rooted.height);
    await button(page, 'Degrees').click();
    await expectInSight(button(page, 'Apply'));
    await button(page, 'Modular subgroups').click();
    await expect(page.getByText('Modular subgroups:')).toBeVisible();
    await settled(page);
    await expectInSight(page.locator('.counts-table'));
  });
}
