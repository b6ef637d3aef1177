// What a browser really shows of the pages of numbers, on each screen.
import { open } from './support/page.js';
import { SCREENS } from './support/screens.js';
import { expect, expectInSight, test } from './support/site.js';

/** The slider labels that come within 4 px of the one before. They are pseudo-elements, so a canvas measures them. */
function crowdedLabels() {
  const pen = document.createElement('canvas').getContext('2d');
  return [...document.querySelectorAll('.slider-rail')].flatMap((rail) => {
    const labels = [...rail.querySelectorAll('[data-label]')].map((tick) => {
      const { fontSize, fontFamily } = getComputedStyle(tick, '::after');
      pen.font = `${fontSize} ${fontFamily}`;
      const half = pen.measureText(tick.dataset.label).width / 2;
      const { left } = tick.getBoundingClientRect();
      return { text: tick.dataset.label, from: left - half, to: left + half };
    });
    labels.sort((a, b) => a.from - b.from);
    return labels.filter(({ from }, place) => from - labels[place - 1]?.to < 4);
  });
}

/** The texts of the triangle that meet the picture, which lies within the circle of its box. */
function coveredTexts() {
  const picture = document.querySelector('.counts-example .picture-canvas').getBoundingClientRect();
  const centre = { x: picture.x + picture.width / 2, y: picture.y + picture.height / 2 };
  const isCovered = (text) => {
    const { left, right, top, bottom } = text.getBoundingClientRect();
    const across = Math.max(left - centre.x, 0, centre.x - right);
    const down = Math.max(top - centre.y, 0, centre.y - bottom);
    return Math.hypot(across, down) < picture.width / 2;
  };
  const texts = document.querySelectorAll('.counts-axes :is(tspan, .title), .counts-numbers text');
  return [...texts].filter(isCovered).map((text) => text.textContent);
}

/** The boxes that hide some of their height. */
function innerScrollBoxes() {
  const hides = (box) =>
    /auto|scroll/.test(getComputedStyle(box).overflowY) && box.scrollHeight > box.clientHeight + 1;
  return [...document.querySelectorAll('main *')].filter(hides).map((box) => box.className);
}

for (const [name, viewport] of Object.entries(SCREENS)) {
  test.describe(name, () => {
    const isPhone = name !== 'laptop';
    test.use({ viewport, hasTouch: isPhone, isMobile: isPhone });

    test('the opening screen has both sliders and every count, clear of the picture', async ({
      page,
    }) => {
      await open(page, 'counts');
      for (const track of await page.locator('[data-track]').all()) {
        await expectInSight(track);
        expect((await track.boundingBox()).width).toBeGreaterThan(250);
      }
      const numbers = page.locator('.counts-numbers');
      await expect(numbers.locator('text')).toHaveCount(21);
      await expectInSight(numbers);
      expect(Number(await numbers.getAttribute('font-size'))).toBeGreaterThanOrEqual(10.5);
      for (const darts of [8, 4, 14]) {
        await open(page, `counts?genus=1&darts=${darts}`);
        await expect(page.locator('.counts-example .picture-canvas')).toBeVisible();
        expect(await page.evaluate(coveredTexts), `${darts} darts`).toEqual([]);
      }
    });

    test('no labels of a slider run together, and no terms hide in a box', async ({ page }) => {
      for (const link of [
        'counts?genus=1&darts=8&vertices=2&hyperedges=2&open=why,root-degree,sequence',
        'counts?kind=sensed&genus=3&darts=12&view=total&open=why',
        'series?view=vertices',
      ]) {
        await open(page, link);
        await expect(page.locator('[data-label]').first()).toBeAttached();
        expect(await page.evaluate(crowdedLabels), link).toEqual([]);
        expect(await page.evaluate(innerScrollBoxes), link).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(
          viewport.width,
        );
      }
    });
  });
}

test('a box that scrolls has a shadow at just the edges that hide something', async ({ page }) => {
  await open(page, 'counts?genus=0&darts=12&view=table');
  const box = page.locator('.counts-table');
  const { x, y, width, height } = await box.boundingBox();
  const clip = { x: x + width / 2, y: y + height - 6, width: 4, height: 4 };
  async function footIsShaded() {
    const shots = [];
    for (const image of ['none', '']) {
      await box.evaluate((element, image) => (element.style.backgroundImage = image), image);
      shots.push(await page.screenshot({ clip }));
    }
    return !shots[0].equals(shots[1]);
  }
  expect(await footIsShaded()).toBe(true);
  await box.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  expect(await footIsShaded()).toBe(false);
});
