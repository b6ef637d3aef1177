import { readdir, readFile } from 'node:fs/promises';

import { copied, open } from './support/page.js';
import { downloaded, expect, expectAccessible, test } from './support/site.js';

const printed = JSON.parse(await readFile(new URL('data/closed_forms.json', import.meta.url)));

const card = (page, title) =>
  page.locator('section', { has: page.getByRole('heading', { name: title }) });
const result = (page) => page.locator('.series-result strong');

async function download(page, format) {
  await page.getByRole('radio', { name: format }).check();
  return downloaded(page, () => page.getByRole('button', { name: `Download ${format}` }).click());
}

test('the slider and the switch lead to the printed forms, in six formats', async ({ page }) => {
  await page.goto('#/series');
  await page.getByRole('slider', { name: 'Genus' }).fill('4');
  await page.getByRole('radio', { name: 'Darts, in τ' }).check();
  await expect(card(page, 'Closed form for genus 4')).toContainText('2016 − 30456τ + 239697τ2');
  await expect(page.getByRole('row', { name: /^9 darts/ })).toContainText('8064');
  await expect(page).toHaveURL(/genus=4&parameter=tau/);

  const json = await download(page, 'JSON');
  expect(JSON.parse(json.text)).toEqual(printed.by_darts_tau.forms[4]);
  for (const [format, ending, opening] of [
    ['LaTeX', 'tex', 'T_{4}(\\tau) = 2016'],
    ['Sage', 'sage', 'def T(tau):'],
    ['Mathematica', 'wl', 'T[tau_] :='],
    ['Maple', 'mpl', 'T := (tau) ->'],
    ['PARI/GP', 'gp', 'T(tau) = {'],
  ]) {
    const { name, text } = await download(page, format);
    expect(name).toBe(`hypermaps-genus-4-tau.${ending}`);
    expect(text).toContain(opening);
  }
  expect(await copied(page, 'Copy PARI/GP')).toContain('32375616');
});

test('genus 25 folds, unfolds, and says which check did not run', async ({ page }) => {
  await page.goto('#/series?genus=25');
  const form = card(page, 'Closed form for genus 25');
  await expect(form).toContainText('⋯');
  await expect(card(page, 'Checks')).toContainText('all 10 spare coefficients vanished');
  await expect(card(page, 'Checks')).toContainText('recursion at v = V was not run');
  await form.getByRole('button', { name: 'Show all 120 terms' }).click();
  await expect(form.locator('.series-terms > span')).toHaveCount(120);
  await expectAccessible(page);
});

test('forms in p, q and r are confirmed by the recursion', async ({ page }) => {
  await page.goto('#/series?genus=3&parameter=pqr');
  await expect(card(page, 'Checks')).toContainText('exactly 2754563453517536640');
  await page.getByRole('radio', { name: 'Multiplied out' }).check();
  await expect(page.getByRole('button', { name: 'Show 500 more of 1,301 terms' })).toBeVisible();
  await page.getByRole('slider', { name: 'Genus' }).fill('6');
  await expect(page.getByRole('button', { name: 'Show 500 more of 2,888 terms' })).toBeVisible();
  await expect(card(page, 'Checks')).toContainText('modulo the prime');
  await expectAccessible(page);
});

test('a long derivation can be cancelled', async ({ page }) => {
  await open(page, 'series?genus=2&parameter=pqr');
  await page.getByRole('slider', { name: 'Genus' }).press('End');
  await page.getByRole('button', { name: 'Cancel' }).first().click();
  await expect(page.getByText(/Deriving genus \d+ was cancelled/)).toBeVisible();
  await page.getByRole('slider', { name: 'Genus' }).press('Home');
  await expect(card(page, 'Closed form for genus 0')).toBeVisible();
});

test('the plots have their numbers in words and tables', async ({ page }) => {
  await page.goto('#/series?genus=1&darts=5');
  // 288, 165 and 8 of 461.
  const distribution = page.getByRole('img', { name: /share of each genus/ });
  await expect(distribution).toHaveAccessibleName(/genus is 0, with 62.5%. Genus 1 has 35.8%/);
  await expect(distribution.locator('rect')).toHaveCount(3);
  await page.getByText('The counts of genus 1').click();
  const table = page.getByRole('region', { name: 'The counts of genus 1' });
  await expect(table.getByRole('cell')).toHaveText(['1', '15', '165']);
  await page.getByRole('slider', { name: 'Darts' }).fill('1');
  await expect(page.getByRole('img', { name: /logarithmic/ })).toHaveAccessibleName(
    /needs 3 darts/,
  );
  await expect(page.locator('style')).toHaveCount(0);
});

test('the calculator splits a count, and a term leads to its own calculation', async ({ page }) => {
  await page.goto('#/series?view=vertices&genus=1&darts=6&faces=2&hyperedges=1&root=2&degrees=1,3');
  await expect(result(page)).toHaveText('30');
  const sums = await page.locator('.series-sum strong').allTextContents();
  expect(sums).toHaveLength(4);
  expect(sums.reduce((total, sum) => total + Number(sum), 0)).toBe(30);

  const merges = page.getByRole('group', { name: 'Case 2b' });
  await merges.getByText('2 terms').click();
  const term = merges.getByRole('listitem').first();
  const value = await term.locator('strong').textContent();
  await expectAccessible(page);
  await term.getByRole('link', { name: 'H(1,5,1,2,2,[3])' }).click();
  await expect(page.getByRole('slider', { name: 'Darts' })).toHaveValue('5');
  await expect(result(page)).toHaveText(value);

  await page.goBack();
  await page.getByRole('radio', { name: 'Multirooted' }).check();
  await expect(result(page)).toHaveText('90');
});

test('the calculator counts maps, and explains zeros and bad degrees', async ({ page }) => {
  await page.goto('#/series?view=vertices&object=maps&genus=2&edges=5&faces=1&root=6&degrees=4');
  await expect(result(page)).toHaveText('39');
  const degrees = page.getByRole('textbox', { name: 'Other degrees' });
  for (const [text, message] of [
    ['9', 'add up to more darts than there are'],
    ['1, 1', 'leaves 2 vertices, but 3 are named'],
    ['<b>', 'could not be read'],
    ['0', 'cannot have degree 0'],
    ['1 1 1 1 1 1 1 1 1', 'limit on distinguished vertices'],
  ]) {
    await degrees.fill(text);
    await expect(page.getByText(message)).toBeVisible();
    await expect(degrees).toHaveValue(text);
  }
  await page.goto(
    '#/series?view=vertices&object=bipartite&genus=2&edges=7&white=1&black=2&root=4&degrees=3',
  );
  await expect(result(page)).toHaveText('156');
  await expect(page.getByText('The root vertex has degree 8')).toBeVisible();
});

test('the functional equations are tested on the series on show', async ({ page }) => {
  await page.goto('#/series?view=equations&genus=0&roots=1&order=4');
  await expect(page.getByRole('row', { name: /^0 / }).getByRole('cell')).toHaveText('xu');
  await expect(page.getByText(/agree in \d+ non-zero coefficients/)).toHaveCount(3);
  await expect(page.getByRole('heading', { name: 'The quadratic method' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('slider', { name: 'Genus' }).fill('2');
  await expect(page.getByText('need at least 5 darts')).toBeVisible();
});

test('a bad link is repaired, with the reason', async ({ page }) => {
  await page.goto('#/series?genus=-3&parameter=zeta&darts=x');
  await expect(page.getByText('parameter is one of t, tau, pqr')).toBeVisible();
  await expect(card(page, 'Closed form for genus 0')).toBeVisible();
});

test('KaTeX and Plot load with this page alone, and only woff2 fonts ship', async ({ page }) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await open(page, 'counts');
  expect(requests.filter((url) => /KaTeX|Series|Plots/.test(url))).toEqual([]);
  const assets = await readdir(new URL('../www/dist/assets', import.meta.url));
  const fonts = assets.filter((name) => name.startsWith('KaTeX'));
  expect(new Set(fonts.map((name) => name.split('.').at(-1)))).toEqual(new Set(['woff2']));
});
