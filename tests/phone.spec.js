// A student's phone, with touch: whatever is needed next is on the screen.
import { button, open, slider } from './support/page.js';
import { SCREENS } from './support/screens.js';
import { expect, expectInSight, settled, test } from './support/site.js';

test.use({
  viewport: SCREENS.phone,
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
  let value;
  while (value !== last && point.x < SCREENS.phone.width) {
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
  const pixelsByDarts = await drag(page, 'Darts', 13);
  expect(Math.min(...pixelsByDarts.slice(3, 13))).toBeGreaterThanOrEqual(10);
  const pixelsByGenus = await drag(page, 'Genus', 5);
  expect(Math.min(...pixelsByGenus.slice(1, 5))).toBeGreaterThanOrEqual(20);
  await slider(page, 'Genus').press('ArrowRight');
  await expect(slider(page, 'Genus')).toHaveValue('6');
});

/** Moves a finger from the middle of a track by each of these steps in turn, and then ends the touch. */
async function swipe(page, name, steps, ending = 'touchEnd') {
  const touch = await page.context().newCDPSession(page);
  const { x, y, width, height } = await track(page, name).boundingBox();
  const point = { x: x + width / 2, y: y + height / 2 };
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [point] });
  const values = new Set();
  for (const [right, down] of steps) {
    point.x += right;
    point.y += down;
    await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [point] });
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    values.add(await slider(page, name).inputValue());
  }
  await touch.send('Input.dispatchTouchEvent', { type: ending, touchPoints: [] });
  return [...values];
}

for (const degrees of [16, 35]) {
  test(`a scroll that starts on a slider and slants by ${degrees}° moves only the page`, async ({
    page,
  }) => {
    await open(page, 'counts');
    const angle = (degrees * Math.PI) / 180;
    const step = [7 * Math.sin(angle), -7 * Math.cos(angle)];
    expect(await swipe(page, 'Darts', Array(15).fill(step))).toEqual(['8']);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(30);
    await expect(slider(page, 'Darts')).toHaveValue('8');
  });
}

test('a drag that the browser takes over is undone, with the selection', async ({ page }) => {
  await open(page, 'counts?genus=1&darts=8&vertices=2&hyperedges=2');
  const values = await swipe(page, 'Darts', Array(8).fill([6, 0]), 'touchCancel');
  expect(values.length).toBeGreaterThan(1);
  await expect(slider(page, 'Darts')).toHaveValue('8');
  await expect(page).toHaveURL(/darts=8&vertices=2&hyperedges=2$/);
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
  const numbers = page.locator('.burnside .big-number');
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
