// The Inspect page.
import { button, inspect } from './support/page.js';
import { SCREENS } from './support/screens.js';
import {
  downloaded,
  expect,
  expectAccessible,
  expectInSight,
  settled,
  test,
} from './support/site.js';

const PAIR = '(1,4,2)(3,5), (1,3)(2,6,4)';

const box = (page) => page.getByRole('textbox', { name: 'Permutations' });
const row = (page, name) => page.getByRole('toolbar', { name: `Cycles of the ${name}` });
const picture = (page) => page.locator('.inspect-frame');
const euler = (page) => page.getByRole('group', { name: "Euler's formula" });
const fact = (page, name) => page.locator('.inspect-facts > div', { hasText: name }).locator('dd');

test('it opens on an example, and offers more', async ({ page }) => {
  await inspect(page);
  await expect(picture(page).locator('circle[data-node="vertex"]')).toHaveCount(7);
  await expect(fact(page, 'Reflexible')).toHaveText('No, it is chiral');
  await expectAccessible(page);

  await button(page, 'Examples').click();
  await page.getByRole('button', { name: /^Mathieu tree/ }).click();
  await expect(fact(page, 'Monodromy')).toHaveText('Order 10200960');
  await expect(fact(page, 'Primitive')).toHaveText('Yes');
});

test('typing redraws, and the link holds the text', async ({ page }) => {
  await inspect(page, { R: '2,3,1', L: '2,1,3', root: 1 });
  await expect(box(page)).toHaveValue('R = (1,2,3)\nL = (1,2)(3)');
  await box(page).fill('');
  await box(page).pressSequentially('(a b c), (a b c)');
  await expect(row(page, 'faces')).toHaveText('(a,c,b)');
  await expect(euler(page)).toHaveText(/1 vertex \+ 1 hyperedge \+ 1 face = 3 darts .* 1 genus/);
  await expect(page.getByRole('link', { name: /cell/ })).toHaveAttribute(
    'href',
    '#/counts?kind=rooted&genus=1&darts=3&vertices=1&hyperedges=1',
  );
  await expect(page).toHaveURL(/text=\(a\+b\+c\),\+\(a\+b\+c\)/);
  await page.reload();
  await expect(box(page)).toHaveValue('(a b c), (a b c)');
});

test('an error points at its place, and the text stays', async ({ page }) => {
  await inspect(page, { text: PAIR });
  await box(page).fill('(1,2)(2,3)');
  await expect(page.getByRole('alert')).toContainText('repeats dart 2');
  await page.getByRole('button', { name: /line 1, column 7/ }).click();
  expect(await box(page).evaluate((e) => [e.value, e.selectionStart, e.selectionEnd])).toEqual([
    '(1,2)(2,3)',
    6,
    7,
  ]);
  await expect(page.getByText('the last hypermap that could be read')).toBeVisible();
  await box(page).fill('(1,2)(3,4), (1,2)(3,4)');
  await expect(page.getByRole('alert')).toContainText('{1, 2}, {3, 4}');
});

test('another reading is offered, and kept in the link', async ({ page }) => {
  await inspect(page, { text: '(2,3,1), (2,1,3)' });
  await expect(row(page, 'hyperedges')).toHaveText('(1,3,2)');
  await button(page, 'Read the brackets as lists of images').click();
  await page.reload();
  await expect(row(page, 'hyperedges')).toHaveText('(1,2)(3)');
  await expect(page.getByText('each written as a list of images')).toBeVisible();
});

test('a file is opened or dropped', async ({ page }) => {
  await inspect(page, { text: PAIR });
  const choose = (buffer) =>
    page.locator('input[type=file]').setInputFiles({ name: 'a.txt', mimeType: '', buffer });
  await choose(Buffer.from('\ufeff(1,2,3)\r\n(1,\u00a02)', 'utf16le'));
  await expect(row(page, 'hyperedges')).toHaveText('(1,2)(3)');
  await choose(Buffer.alloc(2_000_001, ' '));
  await expect(page.getByRole('alert')).toContainText('the limit is 2,000,000 bytes');

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['[2,1], [1,2]'], 'b.txt'));
    return transfer;
  });
  await picture(page).dispatchEvent('drop', { dataTransfer });
  await expect(box(page)).toHaveValue('[2,1], [1,2]');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('the picture and the cycles light each other up', async ({ page }) => {
  await inspect(page, { text: '(1,2,3), (1,2)' });
  await button(row(page, 'vertices'), 'dart 3').hover();
  await expect(picture(page).locator('[data-dart="3"][data-tone]')).toHaveCount(1);
  await expect(page.locator('.cycles-dart[data-lit]')).toHaveText(['3', '3', '3']);

  await picture(page).locator('circle[data-node="vertex"]').hover({ force: true });
  await expect(page.locator('.cycles-cycle[data-lit]')).toHaveText(['(1,2,3)']);

  await page.mouse.move(0, 0);
  await button(page, 'hyperedges').first().focus();
  for (const key of ['Tab', 'ArrowDown', 'Enter', 'Tab']) await page.keyboard.press(key);
  await expect(button(page, 'hyperedge (3)')).toHaveAttribute('aria-pressed', 'true');
  await expect(picture(page).locator('circle[data-node="hyperedge"][data-tone]')).toHaveCount(1);
});

for (const [name, viewport] of Object.entries(SCREENS)) {
  test.describe(`on the ${name} screen`, () => {
    test.use({ hasTouch: true, viewport });

    test('a tapped face is walked in sight of the picture', async ({ page }) => {
      await inspect(page, { text: PAIR });
      await button(page, 'face (2,6)').tap();
      await button(page, 'Walk the face from dart 2').tap();
      await expect(page.getByText('L takes 2 to 6, then R takes 6 to 6.')).toBeVisible();
      await button(page, 'Next step').tap();
      await expectInSight(page.getByText('after 2 steps: the face is (2,6).'));
      await expectInSight(button(page, 'Walk again'));
      await expectInSight(picture(page).getByRole('img'));
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
    });
  });
}

test('long cycles and long texts say what they hold back', async ({ page }) => {
  const cutBoxes = () =>
    page.locator('.inspect-input textarea, .inspect-cycles *').evaluateAll((all) => {
      const scrolls = (box) => getComputedStyle(box).overflowY === 'auto';
      return all.filter((box) => scrolls(box) && box.scrollHeight > box.clientHeight + 1).length;
    });
  await inspect(page, { text: `${'# a note\n'.repeat(9)}(1..600), (1,2)` });
  const darts = row(page, 'hyperedges').getByRole('button', { name: /^dart/ });
  await expect(darts).toHaveCount(60);
  await button(page, 'Show 500 more of 600 darts').nth(1).click();
  await button(page, 'Show all 600 darts').click();
  await expect(darts).toHaveCount(600);
  expect(await cutBoxes()).toBe(1);
  await button(page, 'Show the whole text').click();
  await expect.poll(cutBoxes).toBe(0);
});

test('duals and the mirror replace the hypermap, and Back returns', async ({ page }) => {
  await inspect(page, { text: '(a,b,c), (a,b)' });
  await button(page, 'Vertices ↔ hyperedges').click();
  await expect(box(page)).toHaveValue('R = (a,b)(c)\nL = (a,b,c)');
  await button(page, 'Mirror image').click();
  await expect(row(page, 'hyperedges')).toHaveText('(a,c,b)');
  await page.goBack();
  await expect(row(page, 'hyperedges')).toHaveText('(a,b,c)');
});

test('the style and the outer face change the picture and the link', async ({ page }) => {
  await inspect(page, { text: '(1,2,3), (1,2)' });
  const markup = () => picture(page).getByRole('img').first().innerHTML();
  const seen = new Set();
  for (const change of [
    () => page.getByLabel('Outer face').selectOption('(1,3)'),
    () => page.getByLabel('Outer face').selectOption('(2)'),
    () => page.getByRole('radio', { name: 'Regions' }).check(),
  ]) {
    await change();
    await settled(page);
    seen.add(await markup());
  }
  expect(seen.size).toBe(3);
  await expect(page).toHaveURL(/outer=2&style=regions/);
});

test('automorphisms, comparison and exports', async ({ page }) => {
  await inspect(page, { text: '(1,2,3), (1,2,3)', compare: '(a,c,b), (a,c,b)' });
  await expect(page.getByText('They are isomorphic')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Relabelling' })).toHaveText('1→a, 2→c, 3→b');
  await page.getByText('See its automorphisms').click();
  await expect(page.getByRole('region', { name: 'Its cycles' })).toHaveText('(1,2,3)');
  await page.getByText('Export to GAP').click();
  await page.getByRole('radio', { name: 'SymPy' }).check();
  const file = await downloaded(page, () => button(page, 'Download R and L as SymPy').click());
  expect(file.name).toBe('hypermap.py');
  expect(file.text).toContain('R = Permutation([[0, 1, 2]], size=3)');
  await expectAccessible(page);

  await inspect(page, { example: 'fano-tree', open: 'compare' });
  await button(page.locator('details'), 'Examples').click();
  await page.getByRole('button', { name: /^The other Fano tree/ }).click();
  await expect(page.getByText('They are mirror images')).toBeVisible();
});

test('markup in a name stays text', async ({ page }) => {
  const name = '<img src=x onerror=alert(1)>';
  await inspect(page, { text: `('${name}',b), ()` });
  await expect(row(page, 'vertices')).toHaveText(`(${name},b)`);
  await expect(picture(page).locator('svg text', { hasText: '<img' })).not.toHaveCount(0);
  await expect(page.locator('main img')).toHaveCount(0);
});

test('10,000 darts give their facts', async ({ page }) => {
  await inspect(page, { text: '(1..10000), (1,2)' });
  await expect(page.getByText(/Pictures stop at \d+ darts/)).toBeVisible();
  await expect(euler(page)).toContainText('9999 hyperedges');
  await expect(button(page, 'Copy its 35,660 digits')).toBeVisible();
  await expect(row(page, 'hyperedges').getByRole('button', { name: /^dart/ })).toHaveCount(60);
});

test('a broken link says what is wrong', async ({ page }) => {
  await inspect(page, { example: 'teapot', outer: 99 });
  await expect(page.getByText(/no example “teapot”.*no dart 99/)).toBeVisible();
  await inspect(page, { R: '2,2,1', L: '1,2,3' });
  await expect(page.getByRole('alert')).toContainText('repeats dart 2');
  await expect(box(page)).toHaveValue('R = [2,2,1]\nL = [1,2,3]');
});
