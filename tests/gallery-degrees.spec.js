// The Gallery by degrees: restrictions, the numbers of a passport, its groups and its table of facts.
import { open } from './support/page.js';
import { downloaded, expect, expectAccessible, test } from './support/site.js';

const cards = (page) => page.locator('.gallery-card');
const summary = (page) => page.locator('main h2');

test('lists the degrees allowed, keeps them through the controls, and lifts them', async ({
  page,
}) => {
  await open(page, 'gallery?family=maps&edges=6&genus=0&vertex-degrees=3');
  await expect(summary(page)).toHaveText(/^6 sensed maps .* vertices of degree 3$/);
  await expect(cards(page)).toHaveCount(6);
  await page.getByRole('combobox', { name: 'Genus' }).selectOption('1');
  await expect(summary(page)).toHaveText(/^5 sensed maps of genus 1/);
  await page.getByRole('button', { name: 'Lift the restriction' }).click();
  await expect(summary(page)).toHaveText('4852 sensed maps of genus 1 with 6 edges');
  await page.goBack();
  await expect(cards(page)).toHaveCount(5);
});

test('groups a passport, opens a group, and downloads its facts', async ({ page }) => {
  await open(page, 'gallery?passport=4^2+1^3|2^4+1^3|11');
  await page.getByRole('combobox', { name: 'Group by' }).selectOption('monodromy');
  const groups = page.locator('.gallery-group');
  await expect(groups.locator('header')).toHaveText([
    /of order 7920, no symmetry\s*2 hypermaps$/,
    /A11 of order 19958400, no symmetry\s*8 hypermaps/,
  ]);
  await expect(groups.first().locator('.gallery-card')).toHaveCount(2);
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Show them all' }).click();
  await expect(summary(page)).toHaveText(/^8 sensed .* monodromy order 19,958,400/);
  await expect(cards(page)).toHaveCount(8);
  await page.getByRole('button', { name: 'Download list' }).click();
  const file = await downloaded(page, () => page.getByRole('button', { name: 'CSV' }).click());
  const [header, ...rows] = file.text.trimEnd().split('\n');
  expect(header).toMatch(/^R,L,darts,genus,/);
  expect(rows.filter((row) => row.endsWith(',19958400,A11,true'))).toHaveLength(8);
  await page.goBack();
  await expect(groups).toHaveCount(2);
});

test('a passport has its exact length, its Hurwitz number and Burnside’s terms', async ({
  page,
}) => {
  // The cubic maps of genus 4 with one face, which take far longer to generate than to count.
  await open(page, 'gallery?passport=3^14|2^21|42');
  await expect(summary(page)).toHaveText(/^1349005 sensed/);
  await expect(page.locator('.gallery-position').first()).toHaveText('1 of 1349005');

  await open(page, 'gallery?passport=3^6|2^9|18');
  await expect(page.locator('.gallery-weight')).toHaveText(/= 35\/6$/);
  await page.getByText('Why this number?').click();
  await expect(page.locator('main')).toContainText('The shares add up to 162 = 18 darts × 9.');
  await expect(page).toHaveURL(/open=why/);
});

test('Inspect says how many share a passport, and past the budget only links to them', async ({
  page,
}) => {
  const shared = page.locator('.inspect-shared');
  await open(page, 'inspect?example=mathieu-tree');
  await expect(shared).toContainText('60060 sensed hypermaps have this passport');
  await shared.getByRole('link').click();
  await expect(summary(page)).toHaveText(/^60060 sensed/);

  const turn = Array.from({ length: 61 }, (_, dart) => ((dart + 1) % 61) + 1);
  await open(page, `inspect?R=${turn}&L=${turn}`);
  await expect(shared).toHaveText('All with this passport');
});
