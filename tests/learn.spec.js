// The lessons, as a student and a lecturer meet them.
import { allAnswers, ANSWERS } from './support/lessons.js';
import { button, open } from './support/page.js';
import { SCREENS } from './support/screens.js';
import { clearOfBars } from './support/sight.js';
import { expect, expectAccessible, expectInSight, settled, test } from './support/site.js';

const steps = (page) => page.getByRole('navigation', { name: 'Steps' });

test.use({ contextOptions: { reducedMotion: 'reduce' } });

const OLD_PROJECTOR = { width: 1024, height: 768 };

for (const [lesson, answers] of Object.entries(ANSWERS)) {
  test(`the lesson "${lesson}" can be completed, and fits an old projector`, async ({ page }) => {
    await page.setViewportSize(OLD_PROJECTOR);
    await open(page, `learn?lesson=${lesson}&projector=1`);
    const all = allAnswers(lesson);
    let isFirst = true;
    let links = [];
    for (const [place, answer] of all.entries()) {
      if (place > 0) await button(page, 'Next').click();
      await expect(steps(page)).toContainText(`Step ${place + 1} of ${all.length}`);
      const prediction = page.getByRole('group', { name: /^Predict/ });
      if (answer !== null) {
        // The first guess of each lesson is wrong, and the others are right.
        await expect(prediction.getByRole('status')).toHaveCount(0);
        const wrong = prediction.getByRole('button').filter({ hasNotText: answer }).last();
        await (isFirst ? wrong : button(prediction, answer)).click();
        await expect(prediction).toContainText(
          isFirst ? `Not quite. Answer: ${answer}.` : 'Right.',
        );
        isFirst = false;
      }
      await settled(page);
      await expect(page.getByRole('alert')).toHaveCount(0);
      for (const part of [page.locator('.learn-step'), steps(page)]) await expectInSight(part);
      if (place === answers.length)
        links = await page.locator('.learn-onward a').evaluateAll((all) => all.map((a) => a.hash));
    }
    expect(links[0]).toMatch(/^#\/(inspect|counts|gallery|series).*projector=1/);
    await page.getByRole('link', { name: 'All lessons and exercises' }).click();
    await expect(page.locator(`a[href*="lesson=${lesson}"]`)).toContainText('Finished');
    for (const link of links) {
      await page.goto(link);
      await settled(page);
      await expect(page.locator('.notice.warning, .notice.error')).toHaveCount(0);
    }
  });
}

test('a clicker reveals, then moves, then turns the page; the link holds the step', async ({
  page,
}) => {
  await open(page, 'learn?lesson=faces');
  await page.keyboard.press('PageDown');
  await expect(page.getByText('Answer: 3.')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('heading', { name: 'Walk round a face' })).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await expect(page.getByText('L(2) = 7, then R(7) = 7.')).toBeVisible();
  await page.keyboard.press('PageUp');
  await expect(page.getByText('Start on dart 2.')).toBeVisible();
  await page.reload();
  await expect(steps(page)).toContainText('Step 2 of');
  await page.keyboard.press('ArrowLeft');
  await expect(steps(page)).toContainText('Step 1 of');
});

test('the editor adds, moves, removes and undoes, by tap and by keyboard', async ({ page }) => {
  await open(page, 'learn?lesson=faces&step=7');
  const genus = page.locator('.learn-tally div', { hasText: 'genus' }).locator('dd');
  await page.locator('circle[data-node="vertex"]').click();
  await page.locator('circle[data-node="hyperedge"]').click();
  await expect(button(page, 'Dart 4')).toBeVisible();
  await expect(genus).toHaveText('0');
  await button(page, 'Dart 4').press('Enter');
  await button(page, 'Remove').press('Enter');
  await expect(page.getByText('Removed dart 4.')).toBeFocused();
  await button(page, 'Dart 1').press('Space');
  await button(page, 'Move at black').press('Enter');
  await expect(button(page, 'Black node (1,2,3)')).toBeVisible();
  await expect(genus).toHaveText('1');
  await button(page, 'Undo').click();
  await expect(genus).toHaveText('0');
  await button(page, 'Undo').click();
  await expect(button(page, 'Dart 4')).toBeVisible();
});

test('the editor says why it refuses a move', async ({ page }) => {
  await open(page, 'learn?lesson=darts&step=5');
  await button(page, 'Dart 2').click();
  await button(page, 'Move at black').click({ force: true });
  await expect(page.getByText('only one cyclic order')).toBeVisible();
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('the square rolls into a torus, at once if motion is reduced', async ({ page }) => {
  await open(page, 'learn?lesson=surfaces&step=2');
  const slider = page.getByRole('slider', { name: 'Roll' });
  const middle = () =>
    page.locator('canvas').evaluate((canvas) => {
      const centre = canvas.width / 2;
      return canvas.getContext('2d').getImageData(centre, centre, 1, 1).data[3];
    });
  await expect.poll(middle, 'paper').toBe(255);
  await slider.press('End');
  await expect.poll(middle, 'the hole').toBe(0);
  await slider.press('PageDown');
  await slider.press('PageDown');
  await expect(slider).toHaveValue('50', { timeout: 2000 });
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await button(page, 'Glue the sides b').click();
  await expect(page.getByText('The tube bends')).toBeVisible();
  await expect(slider).toHaveValue('100');
});

test('a thousand draws come near the exact shares, and the seed repeats them', async ({ page }) => {
  async function thousand() {
    for (let press = 0; press < 4; press++) await page.keyboard.press('PageDown');
    await expect(page.getByText('1,000 drawn')).toBeVisible();
    return page
      .getByRole('row', { name: /^Drawn/ })
      .getByRole('cell')
      .allTextContents();
  }
  await open(page, 'learn?lesson=large&step=2&seed=7');
  const drawn = await thousand();
  const exact = await page
    .getByRole('row', { name: /^Exact/ })
    .getByRole('cell')
    .allTextContents();
  expect(drawn.reduce((sum, count) => sum + Number(count), 0)).toBe(1000);
  drawn.forEach((count, g) => expect(Math.abs(count / 10 - parseFloat(exact[g]))).toBeLessThan(5));
  await page.reload();
  await settled(page);
  expect(await thousand()).toEqual(drawn);
});

test('two hypermaps that are compared have names, before the answer and after it', async ({
  page,
}) => {
  await open(page, 'learn?lesson=rootings');
  const captions = ['A R = (1,2)(3) L = (1)(2,3)', 'B R = (1,3)(2) L = (1,2)(3)'];
  await expect(page.locator('figcaption')).toHaveText(captions);
  await button(page, 'Yes').click();
  await expect(page.getByText('Renumber A by')).toBeVisible();
  await expect(page.locator('figcaption')).toHaveText(captions);
});

test('the geometries say when they leave equal faces, and each torus has its own τ', async ({
  page,
}) => {
  await open(page, 'learn?lesson=geometries');
  await expect(page.locator('.learn-prose')).toContainText('We start with three equal faces');
  await open(page, 'learn?lesson=geometries&step=7');
  await expect(page.locator('.learn-prose')).toContainText('no equal faces');
  await open(page, 'learn?lesson=geometries&step=4');
  await expect(page.locator('.learn-prose')).toContainText('Leave equal faces aside');
  const moduli = async () => (await page.locator('.learn-step').innerText()).match(/τ ≈[^i]*i/g);
  expect(await moduli()).toEqual(['τ ≈ 0.39 +\u00a01.22i']);
  await button(page, 'No').click();
  await expect.poll(moduli).toEqual(['τ ≈ −0.39 +\u00a01.22i']);
});

test('a colour names one face of the honeycomb, and none of the Klein quartic', async ({
  page,
}) => {
  const colourCount = (marks) => () =>
    page
      .locator(marks)
      .evaluateAll((all) => new Set(all.map((mark) => getComputedStyle(mark).fill)).size);
  await open(page, 'learn?lesson=geometries&step=3');
  await expect.poll(colourCount('.picture-area')).toBe(3);
  await open(page, 'learn?lesson=geometries&step=6');
  await expect(page.getByText('24 shaded heptagons are all different faces')).toBeVisible();
  await expect.poll(colourCount('.picture-area')).toBe(1);
  await expect.poll(colourCount('.picture-shading')).toBe(1);
});

test('a bad link says what was wrong, and still shows a lesson', async ({ page }) => {
  await page.setViewportSize(SCREENS.phone);
  await open(page, 'learn?lesson=<b>&step=99');
  await expectInSight(page.getByText('step runs from 1 to 6'));
  await expectInSight(page.getByText('“<b>” became darts'));
  await expect(page.getByRole('heading', { name: 'To remember' })).toBeVisible();
});

// Steps with different kinds of figure.
for (const [lesson, step] of [
  ['darts', 2],
  ['faces', 7],
  ['surfaces', 2],
  ['surfaces', 4],
  ['surfaces', 8],
  ['pictures', 4],
  ['pictures', 6],
  ['rootings', 2],
  ['decomposition', 3],
  ['symmetry', 5],
  ['large', 2],
  ['equations', 3],
]) {
  test(`step ${step} of "${lesson}" is accessible`, async ({ page }) => {
    await page.setViewportSize(SCREENS.smallPhone);
    await open(page, `learn?lesson=${lesson}&step=${step}`);
    const options = page.locator('.learn-option');
    if (await options.count()) await options.first().click();
    await settled(page);
    await clearOfBars(page);
    await expectAccessible(page);
  });
}
