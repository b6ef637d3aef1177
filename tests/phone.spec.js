// A student's phone, with touch: whatever is needed next is on the screen.
import { button, open, slider } from './support/page.js';
import { allAnswers, ANSWERS } from './support/lessons.js';
import { expect, expectInSight, expectNoAxeFinding, settled, test } from './support/site.js';

test.use({
  viewport: { width: 390, height: 844 },
  hasTouch: true,
  isMobile: true,
  contextOptions: { reducedMotion: 'reduce' },
});

const track = (page, name) => page.locator('[data-track]').filter({ has: slider(page, name) });

/** Drags a thumb to the right, 2 px at a time, until `last`. Returns how many pixels each value held for. */
async function drag(page, name, last) {
  const touch = await page.context().newCDPSession(page);
  const thumb = await track(page, name).locator('.slider-thumb').boundingBox();
  const point = { x: thumb.x + thumb.width / 2, y: thumb.y + thumb.height / 2 };
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [point] });
  const pixels = [];
  for (let value; value !== last && point.x < 390;) {
    point.x += 2;
    await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [point] });
    await page.evaluate(() => new Promise(requestAnimationFrame));
    value = Number(await slider(page, name).inputValue());
    pixels[value] = (pixels[value] ?? 0) + 2;
  }
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  return pixels;
}

test('a finger drags to genus 2 and 7 darts, and the whole triangle is in sight', async ({
  page,
}) => {
  await open(page, 'counts?genus=0&darts=1');
  await drag(page, 'Genus', 2);
  await drag(page, 'Darts', 7);
  await expect(page).toHaveURL(/genus=2&darts=7/);
  await expect(page.locator('.counts-grid')).toContainText('4956');
  for (const name of ['Genus', 'Darts']) await expectInSight(track(page, name));
  await expectInSight(page.locator('.counts-axes'));
});

test('small values are wide enough for a finger', async ({ page }) => {
  await open(page, 'counts?genus=0&darts=1');
  expect(Math.min(...(await drag(page, 'Darts', 13)).slice(3, 13))).toBeGreaterThanOrEqual(10);
  expect(Math.min(...(await drag(page, 'Genus', 5)).slice(1, 5))).toBeGreaterThanOrEqual(20);
  await slider(page, 'Genus').press('ArrowRight');
  await expect(slider(page, 'Genus')).toHaveValue('6');
});

test('a short number at the end of a line is not split in two', async ({ page }) => {
  await open(page, 'counts?genus=1&darts=9&vertices=3&faces=1');
  await page.getByText('Why this rooted number?').click();
  const groups = page.getByText('They add up to').locator('strong .big-number > span');
  await expect(groups).toHaveText(['14', '700']);
  const [first, last] = await groups.evaluateAll((all) => all.map((group) => group.offsetTop));
  expect(last).toBe(first);
});

test('long terms of Burnside’s sum keep each number on one line', async ({ page }) => {
  await open(page, 'counts?kind=sensed&genus=3&darts=20');
  await page.getByText('Why this sensed number?').click();
  const numbers = page.locator('.counts-burnside .big-number');
  await expect(numbers).toHaveCount(21);
  const lines = await numbers.evaluateAll((all) =>
    all.map(({ children }) => new Set([...children].map((group) => group.offsetTop)).size),
  );
  expect(lines).toEqual(Array(21).fill(1));
});

test('a tap on a cell brings its number, its pictures and Download into sight', async ({
  page,
}) => {
  await open(page, 'counts');
  const { x, y, width, height } = await page.locator('.counts-axes').boundingBox();
  await page.touchscreen.tap(x + width / 2, y + 0.55 * height);
  await expect(page.locator('.counts-preview svg').first()).toBeVisible();
  await settled(page);
  for (const part of ['.counts-number', '.counts-preview', '.counts-saving']) {
    await expectInSight(page.locator(part));
  }
});

for (const lesson of Object.keys(ANSWERS)) {
  test(`every step of "${lesson}" shows its feedback and Next`, async ({ page }) => {
    await open(page, `learn?lesson=${lesson}`);
    const steps = page.getByRole('navigation', { name: 'Steps' });
    const next = steps.getByRole('button').last();
    for (const [place, answer] of allAnswers(lesson).entries()) {
      await expect(steps).toContainText(`Step ${place + 1} of`);
      await settled(page);
      if (answer !== null) {
        const prediction = page.getByRole('group', { name: /^Predict/ });
        // A wrong guess has the longer feedback.
        await prediction.getByRole('button').filter({ hasNotText: answer }).last().tap();
        await settled(page);
        await expectInSight(prediction);
        await expect(page.locator('.learn-figure')).toBeInViewport({ ratio: 0.5 });
      }
      await expectInSight(next);
      await expectNoAxeFinding(page);
      await next.tap();
    }
  });
}

const WRONG_ANSWERS = { read: '(1)', faces: '(1)', genus: '9', rootings: '13' };

for (const kind of ['read', 'faces', 'genus', 'isomorphic', 'rootings', 'build']) {
  test(`the exercise "${kind}" shows its subject, controls and feedback together`, async ({
    page,
  }) => {
    for (const level of ['easy', 'medium', 'hard']) {
      await open(page, `learn?exercise=${kind}&level=${level}&seed=5`);
      const problem = page.locator('.learn-problem');
      const check = button(problem, kind === 'isomorphic' ? 'Yes' : 'Check');
      await check.scrollIntoViewIfNeeded();
      for (const picture of await problem.locator('.learn-subject .picture').all()) {
        await expectInSight(picture);
      }
      for (const field of await problem.getByRole('textbox').all()) {
        await expectInSight(field);
        await field.fill(WRONG_ANSWERS[kind]);
      }
      await check.tap();
      await expectInSight(problem.locator('.notice'));
      const onward = problem.locator('.learn-outcome');
      await expectInSight(onward.getByRole('button'));
      if (await button(onward, 'Show the solution').isVisible()) {
        await button(onward, 'Show the solution').tap();
        await expectInSight(problem.locator('.notice').last());
      }
      await expectInSight(button(onward, 'Next problem'));
      await expectNoAxeFinding(page);
    }
  });
}

test('the keys beside a field type brackets and commas into it', async ({ page }) => {
  await open(page, 'learn?exercise=read');
  const field = page.getByRole('textbox', { name: 'L', exact: true });
  await field.tap();
  for (const [key, dart] of [
    ['Open a cycle', '1'],
    ['Comma', '2'],
    ['Close the cycle', ''],
  ]) {
    await button(page, key).tap();
    await page.keyboard.type(dart);
  }
  await expect(field).toHaveValue('(1,2)');
});
