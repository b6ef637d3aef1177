// The plane view on the Inspect page, and the lesson that draws in it.
import { button, inspect, open } from './support/page.js';
import { exported } from './support/pictures.js';
import { SCREENS } from './support/screens.js';
import { expect, expectAccessible, expectInSight, settled, test } from './support/site.js';

const canvas = (page) => page.locator('.inspect-frame .picture-canvas');
const dart = (page, number) => canvas(page).locator(`[data-dart="${number}"]`);
const labels = (page) => canvas(page).locator('.picture-label');
const view = (page, name) => page.getByRole('radio', { name, exact: true });

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

async function openPlane(page, params) {
  await inspect(page, { ...params, view: 'plane' });
  await expect(dart(page, 1)).toBeAttached();
  await settled(page);
}

test('the view is offered in genus 0, and its module loads only when it is chosen', async ({
  page,
}) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await inspect(page, { example: 'mathieu-tree' });
  expect(fetched.join()).not.toMatch(/belyi_bg|PlanePicture/);
  await view(page, 'Plane').check();
  await expect(page).toHaveURL(/view=plane/);
  await expect(canvas(page).locator('.picture-fill-tint0')).toHaveCount(1);
  await expect(canvas(page).locator('[data-dart]')).toHaveCount(23);
  await expectAccessible(page);

  await inspect(page, { example: 'fano-plane' });
  await expect(view(page, 'Plane')).toHaveCount(0);
  await expect(page.getByText('complex plane')).toHaveCount(0);
  await inspect(page, { example: 'fano-plane', view: 'plane' });
  await expect(page.getByText('Only genus 0 lies in the complex plane')).toBeVisible();
  await expect(button(page, 'Flat view')).toBeVisible();
});

test('the face at ∞ is in the link, and Back returns to the largest', async ({ page }) => {
  await openPlane(page, { text: '(1,2,3), (1,2)' });
  const pole = canvas(page).locator('.picture-outline');
  await expect(pole).toHaveAttribute('data-part', 'face 2');
  await page.getByLabel('Face at ∞').selectOption('2');
  await expect(page).toHaveURL(/outer=2/);
  await expect(pole).toHaveAttribute('data-part', 'face 1 3');
  await page.reload();
  await expect(pole).toHaveAttribute('data-part', 'face 1 3');
  await page.goBack();
  await expect(pole).toHaveAttribute('data-part', 'face 2');
});

test('a zoom keeps the marks small, brings labels, and outlasts a reload', async ({ page }) => {
  await openPlane(page, { example: 'mathieu-tree' });
  const texts = () => labels(page).allTextContents();
  const first = await texts();
  const hidden = Array.from({ length: 23 }, (_, k) => `${k + 1}`).find((n) => !first.includes(n));
  await page.mouse.move(...(await middleOf(dart(page, hidden))));
  await page.keyboard.down('Control');
  for (let turn = 0; turn < 6; turn++) await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await expect(page).toHaveURL(/window=18\.38/);
  await expect.poll(texts).toContain(hidden);
  await page.reload();
  await expect.poll(texts).toContain(hidden);
  const widths = await canvas(page)
    .locator('.picture-node')
    .evaluateAll((nodes) => nodes.map((node) => node.getBoundingClientRect().width));
  expect(Math.max(...widths)).toBeLessThan(30);
  expect((await exported(page, 'SVG')).text).toContain(`>${hidden}</text>`);

  await canvas(page).press('0');
  await expect.poll(texts).toEqual(first);
  await expect(page).not.toHaveURL(/window=/);
});

test('parts light up, a walk shows, and the files hold both', async ({ page }) => {
  await openPlane(page, { example: 'tetrahedron', pick: 'dart:1', walk: 2 });
  await expect(canvas(page).locator('[data-dart][data-tone="primary"]')).toHaveCount(1);
  await expect(canvas(page).locator('.picture-step[data-tone="primary"]').first()).toBeAttached();
  const svg = await exported(page, 'SVG');
  expect(svg.text).toContain('#c2410c');
  expect(svg.text).toContain('#0f6b6b');
  expect((await exported(page, 'TikZ')).text).toContain('hypermap-walk');
  expect((await exported(page, 'PNG')).bytes.subarray(1, 4).toString()).toBe('PNG');

  await canvas(page).locator('[data-node="vertex"]').first().hover();
  await expect(page.locator('.inspect-caption')).toContainText('has degree 3');
});

test('on a phone, the four views and the buttons stand in one row', async ({ page }) => {
  await page.setViewportSize(SCREENS.smallPhone);
  await openPlane(page, { example: 'cube' });
  const [, switchHeight] = await middleOf(view(page, 'Plane'));
  const [, buttonHeight] = await middleOf(button(page, 'Edit'));
  expect(Math.abs(switchHeight - buttonHeight)).toBeLessThan(5);
});

test.describe('the lesson on equations', () => {
  const target = (page) => page.getByRole('application', { name: 'The target' });
  const status = (page) => page.locator('.learn-status');

  test('the keys move the point, and its preimages meet at the nodes', async ({ page }) => {
    await open(page, 'learn?lesson=equations&step=3');
    await expect(status(page)).toHaveText('β(x) = 0.5 + 0.6i at 4 points');
    for (let press = 0; press < 12; press++) await target(page).press('ArrowDown');
    for (let press = 0; press < 10; press++) await target(page).press('ArrowLeft');
    await expect(status(page)).toHaveText('β(x) = 0 at 2 points');
    await expect(page).toHaveURL(/step=3/);

    const places = (selector) =>
      page.locator(`.learn-planar ${selector}`).evaluateAll((circles) => {
        const place = (circle) => circle.getBoundingClientRect();
        const middle = ({ x, y, width, height }) => [x + width / 2, y + height / 2];
        return circles.map(place).map(middle);
      });
    const vertices = await places('[data-node="vertex"]');
    for (const [x, y] of await places('.learn-dot')) {
      const gaps = vertices.map(([across, down]) => Math.hypot(across - x, down - y));
      expect(Math.min(...gaps)).toBeLessThan(1);
    }
  });

  test.describe('on a phone', () => {
    test.use({ viewport: SCREENS.phone, hasTouch: true });

    test('a finger moves the point, in sight of its preimages', async ({ page }) => {
      await open(page, 'learn?lesson=equations&step=3');
      await expectInSight(target(page));
      await expectInSight(page.locator('.learn-planar'));
      const { width, height } = await target(page).boundingBox();
      // The number 1 lies seven tenths of the way across.
      await target(page).tap({ position: { x: 0.71 * width, y: 0.5 * height } });
      await expect(status(page)).toHaveText('β(x) = 1 at 3 points');
    });
  });

  test('a star is a power, and the orbits have two trees and three', async ({ page }) => {
    await open(page, 'learn?lesson=equations');
    await expect(page.locator('.learn-typeset annotation').last()).toHaveText(/x\^\{5\}$/);
    for (const [step, trees] of [
      [4, 2],
      [5, 3],
    ]) {
      await open(page, `learn?lesson=equations&step=${step}`);
      await expect(page.locator('.learn-covered')).toHaveCount(trees - 1);
      await page.keyboard.press('PageDown');
      await expect(page.locator('.learn-planar [data-dart="1"]')).toHaveCount(trees);
    }
  });
});
