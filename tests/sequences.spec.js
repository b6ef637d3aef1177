// Lines of a grid with their sequences, and the explanations of rooted and unsensed numbers.
import { button, open } from './support/page.js';
import { downloaded, expect, expectAccessible, test } from './support/site.js';

const panel = (page) => page.getByRole('complementary');
const terms = (bfile) => bfile.split('\n').filter((line) => /^\d/.test(line));

test('a label on an axis selects its line, whose sequence can be taken away', async ({ page }) => {
  await open(page, 'counts?genus=0&darts=6');
  const label = await page.locator('[data-axis="faces"] tspan').first().boundingBox();
  await page.mouse.click(label.x + label.width / 2, label.y + label.height / 2);
  await expect(page).toHaveURL(/faces=1$/);
  await expect(page.locator('.counts-number')).toContainText('132');
  await page.getByRole('slider', { name: 'Last size' }).fill('7');
  const catalan = [1, 2, 5, 14, 42, 132, 429];
  await expect(page.getByRole('link', { name: 'Search the OEIS' })).toHaveAttribute(
    'href',
    `https://oeis.org/search?q=${catalan.join()}`,
  );
  const bfile = await downloaded(page, () => button(panel(page), 'Sequence as b-file').click());
  expect(terms(bfile.text)).toEqual(catalan.map((term, place) => `${place + 1} ${term}`));
  const csv = await downloaded(page, () => button(panel(page), 'Sequence as CSV').click());
  expect(csv.text).toMatch(/^genus,darts,count\n0,1,1\n.*0,7,429\n$/s);
  const grid = await downloaded(page, () => button(page, 'Download CSV of the grid').click());
  expect(grid.name).toBe('rooted-hypermaps-genus-0-darts-6.csv');
  await expectAccessible(page);
});

test('a cell gives a sequence in which one of its numbers grows', async ({ page }) => {
  await open(page, 'counts?genus=0&darts=4&vertices=2&hyperedges=3');
  await page.getByText('Sequence by darts').click();
  await panel(page).getByRole('radio', { name: 'Hyperedges' }).check();
  // Trees with two white nodes: a column of Narayana's triangle.
  await expect(page.getByRole('link', { name: 'Search the OEIS' })).toHaveAttribute(
    'href',
    /q=1,3,6,10,15,/,
  );

  await page.getByRole('slider', { name: 'Last size' }).fill('6');
  await expect(page).toHaveURL(/last=6&grows=hyperedges&open=sequence$/);
  await page.reload();
  await expect(page.getByRole('link', { name: 'Search the OEIS' })).toHaveAttribute(
    'href',
    /q=1,3,6,10,15$/,
  );
});

test('the b-file of totals starts at the offset of its entry in the OEIS', async ({ page }) => {
  for (const [genus, start] of [
    [0, ['0 1', '1 1', '2 3']],
    [1, ['3 1', '4 15', '5 165']],
    [2, ['1 0', '2 0', '3 0', '4 0', '5 8']],
  ]) {
    await open(page, `counts?genus=${genus}&darts=6`);
    await page.reload();
    await page.getByText('More downloads').click();
    await page.getByRole('radio', { name: 'b-file' }).check();
    const totals = page.getByRole('button', { name: `Totals of genus ${genus}` });
    const { text } = await downloaded(page, () => totals.click());
    expect(terms(text).slice(0, start.length)).toEqual(start);
  }
});

test('an unsensed number splits into reflexible and chiral, which the Gallery lists', async ({
  page,
}) => {
  await open(page, 'counts?kind=unsensed&genus=0&darts=5');
  await page.getByText('Why this unsensed number?').click();
  const counts = page
    .getByRole('table', { name: 'Mirror images' })
    .locator('tbody tr > :last-child');
  await expect(counts).toHaveText(['54', '3', '60', '57']);
  await expectAccessible(page);
  await counts.nth(1).getByRole('link').click();
  await expect(page.locator('.gallery-summary')).toContainText(/^3 /);
  await expect(page.getByText(/^\d of 3$/)).toHaveCount(3);
});

test('unsensed counts past generation are exact at once in the Gallery', async ({ page }) => {
  await page.goto('#/gallery?kind=unsensed&darts=20');
  await expect(page.locator('.gallery-summary')).toContainText('1151668256688540940');
});

test('the terms of a rooted number lead to their own cells', async ({ page }) => {
  await open(page, 'counts?genus=1&darts=6&vertices=2&hyperedges=2');
  await page.getByText('Why this rooted number?').click();
  await expect(panel(page)).toContainText('They add up to 3192 = (6 darts + 1) × 456');
  const term = page.getByRole('region', { name: 'Terms of the recurrence' }).getByRole('link');
  const [count] = /^\d+/.exec(await term.first().textContent());
  await expectAccessible(page);
  await term.first().click();
  await expect(page.locator('.counts-number')).toHaveText(count);
});

test('an explanation is in the link, and Back finds it open', async ({ page }) => {
  await open(page, 'counts?kind=unsensed&genus=0&darts=5');
  await page.getByText('Why this unsensed number?').click();
  await expect(page).toHaveURL(/open=why$/);
  const table = page.getByRole('table', { name: 'Mirror images' });
  await table.getByRole('link').first().click();
  await expect(page.locator('.gallery-summary')).toContainText(/^54 /);
  await page.goBack();
  await expect(table).toBeVisible();
  await page.getByText('Why this unsensed number?').click();
  await expect(page).toHaveURL(/darts=5$/);
  await expect(table).toHaveCount(0);
});

test('a cell is split by root degree only where that can be done', async ({ page }) => {
  for (const [link, offers] of [
    ['darts=28&vertices=1&hyperedges=1', 1],
    ['darts=29&vertices=1&hyperedges=1', 0],
    ['family=maps&edges=21&vertices=1', 0],
  ]) {
    await open(page, `counts?genus=0&${link}`);
    await expect(page.getByText('Why this rooted number?')).toBeVisible();
    await expect(page.getByText('Split by root degree')).toHaveCount(offers);
  }
});
