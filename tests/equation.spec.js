// The equation on the Inspect page.
import { button, inspect, open } from './support/page.js';
import { SCREENS } from './support/screens.js';
import {
  downloaded,
  expect,
  expectAccessible,
  expectInSight,
  settled,
  test,
} from './support/site.js';
import { stallWorkers } from './support/stall.js';

/** The tree of `3,2,1 | 2,2,1,1 | 6` that is its own mirror image. */
const TREE = { R: '1,3,2,5,6,4', L: '2,1,4,3,5,6' };
const OPEN_TREE = { ...TREE, open: 'equation' };

const panel = (page) => page.getByRole('region', { name: 'Equation', exact: true });
const opener = (page) => panel(page).getByText('Equation', { exact: true });
const factors = (page) => page.locator('.equation-factor');
const conjugates = (page) => page.getByRole('list', { name: 'Conjugates' }).getByRole('button');
const fact = (page, name) => page.locator('.inspect-facts > div', { hasText: name }).locator('dd');
async function latexOf(scope) {
  const sources = await scope.locator('annotation').allTextContents();
  return sources.map((source) => source.replace('\\displaystyle ', ''));
}

/** The nodes that are lit in the picture, each as its kind and its degree. */
function litNodes(page) {
  return page.locator('.inspect-frame [data-part][data-tone="primary"]').evaluateAll((marks) => {
    const parts = new Set(marks.map((mark) => mark.dataset.part));
    return [...parts]
      .map((part) => part.split(' '))
      .map(([kind, ...darts]) => [kind, darts.length]);
  });
}

test('a tree has its field and its conjugates, and a root swaps the picture', async ({ page }) => {
  await inspect(page, OPEN_TREE);
  await expect(conjugates(page)).toHaveCount(3);
  expect(await latexOf(page.locator('.equation-field'))).toContain('a^{3} - 2 = 0');
  await expect(conjugates(page).first()).toContainText('1.26');
  await expect(conjugates(page).first()).toHaveAttribute('aria-pressed', 'true');
  await expect(panel(page)).toContainText('Proved in exact arithmetic');
  await expect(panel(page)).toContainText('Resting on numerics');
  await expect(fact(page, 'Reflexible')).toHaveText('Yes');
  const formula = await latexOf(factors(page));

  await conjugates(page).nth(1).click();
  await expect(fact(page, 'Reflexible')).toHaveText('No, it is chiral');
  await expect(conjugates(page).nth(1)).toHaveAttribute('aria-pressed', 'true');
  await expect(conjugates(page).nth(1)).toBeFocused();
  expect(await latexOf(factors(page))).toEqual(formula);

  await page.reload();
  await expect(conjugates(page).nth(1)).toHaveAttribute('aria-pressed', 'true');
  expect(await latexOf(factors(page))).toEqual(formula);
  await page.goBack();
  await expect(conjugates(page).first()).toHaveAttribute('aria-pressed', 'true');
  await expectAccessible(page);
});

test('a factor lights as many nodes as its degree, of the degree of its power', async ({
  page,
}) => {
  await inspect(page, { ...OPEN_TREE, R: '1,3,4,2,6,5', L: '2,1,3,5,4,6' });
  await expect(conjugates(page)).toHaveCount(3);
  const nodes = (kind, count, degree) => Array(count).fill([kind, degree]);
  const expected = [
    nodes('vertex', 1, 3),
    nodes('vertex', 1, 2),
    nodes('vertex', 1, 1),
    nodes('hyperedge', 2, 2),
    nodes('hyperedge', 2, 1),
  ];
  await expect(factors(page)).toHaveCount(expected.length);
  for (const [place, lit] of expected.entries()) {
    await factors(page).nth(place).hover();
    await expect.poll(() => litNodes(page)).toEqual(lit);
  }
  await page.mouse.move(0, 0);
  await expect.poll(() => litNodes(page)).toEqual([]);

  await page.getByRole('radio', { name: 'Exact' }).focus();
  await page.keyboard.press('Tab');
  await expect.poll(() => litNodes(page)).toEqual(expected[0]);
  await page.keyboard.press('Enter');
  await page.reload();
  await expect.poll(() => litNodes(page)).toEqual(expected[0]);
  await opener(page).click();
  await expect.poll(() => litNodes(page)).toEqual([]);
});

test.describe('on a phone', () => {
  test.use({ viewport: SCREENS.phone, hasTouch: true, reducedMotion: 'reduce' });

  test('a tapped factor and its nodes are in sight together', async ({ page }) => {
    await inspect(page, OPEN_TREE);
    await expect(conjugates(page)).toHaveCount(3);
    await settled(page);
    const factor = factors(page).last();
    await factor.tap();
    await expect.poll(async () => (await litNodes(page)).length).toBe(2);
    await expectInSight(factor);
    await expectInSight(page.locator('.inspect-frame .picture-canvas'));
    await factor.tap();
    await expect.poll(() => litNodes(page)).toEqual([]);
  });
});

test('the numerical form comes first, and outlasts a cancelled search', async ({ page }) => {
  const stall = await stallWorkers(page, ['exactEquation']);
  await inspect(page, TREE);
  await stall.start();
  await opener(page).press('Enter');
  await stall.reached();
  await expect(panel(page)).toContainText('This function is numerical');
  await expect(panel(page)).not.toContainText('Proved');
  await button(panel(page), 'Cancel').press('Enter');
  await expect(panel(page)).toContainText('was cancelled');
  await expect(factors(page).first()).toBeVisible();
  await stall.stop();
  await button(panel(page), 'Try again').press('Enter');
  await expect(panel(page)).toContainText('Proved in exact arithmetic');
});

test('long numbers are folded, and the files are whole', async ({ page }) => {
  await inspect(page, { ...TREE, open: 'equation,formula', form: 'numerical' });
  await page.getByLabel('Digits').fill('200');
  await page.getByLabel('Digits').press('Enter');
  await expect(page).toHaveURL(/digits=200/);
  await expect(panel(page)).toContainText('The dots stand for more');
  const formats = page.getByRole('radiogroup', { name: 'Format of the formula' });
  const endings = { Text: 'txt', LaTeX: 'tex', GP: 'gp', Sage: 'sage', JSON: 'json' };
  for (const [name, ending] of Object.entries(endings)) {
    await formats.getByRole('radio', { name }).check();
    const file = await downloaded(page, () => button(page, `Download β as ${name}`).click());
    expect(file.name).toBe(`belyi.${ending}`);
    expect(file.text).toMatch(/\d{190}/);
  }
  await page.getByRole('radio', { name: 'Exact' }).check();
  await expect(page.getByRole('region', { name: 'The whole formula' })).toContainText('a^3 - 2');
});

test('a torus has its curve and j', async ({ page }) => {
  await inspect(page, { R: '2,3,4,1', L: '3,4,1,2', open: 'equation' });
  await expect(panel(page)).toContainText('Proved in exact arithmetic');
  const equations = await latexOf(page.getByRole('group', { name: 'The Belyi function' }));
  expect(equations.join('\n')).toMatch(/y\^\{2\} = x\^\{3\}.*\n.*j = 1728$/);
});

test('past the budget the numerical form stays, with a bound on the conjugates', async ({
  page,
}) => {
  const R = '(4,5)(6,7,8)(9,10,11,12)(13,14,15,16,17)(18,19,20,21,22,23)';
  const L = '(1,2,3,4)(5,6)(8,9)(12,13,16)(15,18,23)';
  await inspect(page, { text: `${R}, ${L}`, open: 'equation' });
  await expect(panel(page)).toContainText(/orbit has at most [\d^]+ hypermaps/);
  await expect(panel(page)).toContainText('nothing is proved');
  await expect(factors(page).first()).toBeVisible();
});

test('what is out of reach is said, with no search', async ({ page }) => {
  await inspect(page, { R: '2,3,4,5,1', L: '2,3,4,5,1', open: 'equation' });
  await expect(panel(page)).toContainText('this hypermap has genus 2');
  const star = Array.from({ length: 101 }, (_, dart) => dart + 1);
  await inspect(page, { text: `(${star}), ()`, open: 'equation' });
  await expect(panel(page)).toContainText(/limit .* is 100/);
  await inspect(page, { ...OPEN_TREE, form: 'numerical', digits: 1001 });
  await expect(panel(page).getByRole('alert')).toContainText(/limit .* is 1,?000/);
  await expect(page.getByLabel('Digits')).toHaveValue('1001');
});

test('a pasted function draws its hypermap, or is refused with its cause', async ({ page }) => {
  const box = page.getByRole('textbox', { name: 'Permutations' });
  const input = page.getByRole('region', { name: 'Input' });
  await inspect(page, TREE);
  await box.fill('x^3 - 3x');
  await expect(input).toContainText('The critical values -2 and 2 were moved to 0 and 1');
  await expect(page.locator('.inspect-frame circle[data-node]')).toHaveCount(4);
  await expect(page.getByLabel('Read as')).toContainText('auto: a rational function');
  await page.reload();
  await expect(page.locator('.inspect-frame circle[data-node]')).toHaveCount(4);

  await box.fill('x^4 + x');
  await expect(input.getByRole('alert')).toContainText('critical values');
  await expect(box).toHaveValue('x^4 + x');
});

test('a text that is a gluing word stays one, and offers to be a function', async ({ page }) => {
  await inspect(page, { text: 'x x^-1' });
  await expect(page.getByLabel('Read as')).not.toContainText('auto: a rational function');
  await button(page, 'Read it as a rational function').click();
  await expect(page.getByRole('alert')).toContainText('constant');
});

test('the Gallery groups a passport by Galois orbit', async ({ page }) => {
  const headings = page.locator('.gallery-group h3');
  await open(page, 'gallery?passport=4,2,1|2,2,1,1,1|7');
  await page.getByRole('combobox', { name: 'Group by' }).selectOption('galois');
  // Two of its four trees have the group of the Fano plane, and two the alternating group.
  await expect(headings).toHaveText([/^Orbit of 2/, /^Orbit of 2/]);
  expect((await latexOf(headings)).sort()).toEqual([
    '\\mathbb{Q}(\\sqrt{-7})',
    '\\mathbb{Q}(\\sqrt{21})',
  ]);
  const complex = page.locator('.gallery-group', { hasText: '-7' });
  await expect(complex.locator('.gallery-chiral')).toHaveCount(2);
  await expect(page.locator('.gallery-chiral')).toHaveCount(2);
  await expectAccessible(page);

  await open(page, 'gallery?passport=5|5|*&group-by=galois');
  await expect(page.getByText('has genus 2')).toBeVisible();
  await expect(headings.first()).toHaveText(/^Orbit of 1/);
  await expect(headings.last()).toHaveText('Not split into orbits');
});
