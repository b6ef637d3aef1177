// The picture component, as the Inspect page uses it.
import { exported } from './support/pictures.js';
import { expect, expectInSight, settled, stopClock, test } from './support/site.js';

/** A vertex with a loop through a hyperedge, and a leaf. Its faces are (1,3) and (2). */
const LOLLIPOP = '#/inspect?R=2,3,1&L=2,1,3';

async function open(page, link) {
  await page.goto(link);
  await settled(page);
  const picture = page.locator('.picture:has(.picture-zoom)');
  await picture.scrollIntoViewIfNeeded();
  return picture;
}

/** Where on the screen the middle of a curve is. */
const middleOf = (curve) =>
  curve.evaluate((path) => {
    const at = path.getPointAtLength(path.getTotalLength() / 2);
    const { x, y } = new DOMPoint(at.x, at.y).matrixTransform(path.getScreenCTM());
    return { x, y };
  });

test('ghosts on the torus are not counted as nodes or darts', async ({ page }) => {
  const picture = await open(page, '#/inspect?R=2,3,1&L=2,3,1');
  await expect(picture.locator('circle[data-node]')).toHaveCount(2);
  expect(await picture.locator('circle').count()).toBeGreaterThan(2);
  await expect(picture.locator('path[data-dart]')).toHaveCount(5);
});

test('a pointer near a dart, on a node or in a face picks that out', async ({ page }) => {
  const picture = await open(page, LOLLIPOP);
  const leaf = picture.locator('[data-dart="3"]');
  const { x, y } = await middleOf(leaf);
  await page.mouse.move(x + 5, y + 5);
  await expect(leaf).toHaveAttribute('data-tone', 'primary');

  const vertex = picture.locator('[data-node="vertex"]');
  await vertex.hover();
  await expect(vertex).toHaveAttribute('data-tone', 'primary');

  const loop = picture.locator('[data-part="face 2"]');
  await loop.hover();
  await expect(loop).toHaveCSS('fill', /url/);
  await expect(vertex).not.toHaveAttribute('data-tone');
});

test('zooms by button and keyboard, and leaves the wheel to the page', async ({ page }) => {
  await page.setViewportSize({ width: 1000, height: 500 });
  const picture = await open(page, LOLLIPOP);
  const view = picture.locator('.picture-canvas g');
  await picture.getByRole('img').hover();
  const top = await page.evaluate(() => scrollY);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(top);
  await expect(view).not.toHaveAttribute('transform');

  // With the clock stopped, each key comes before the next frame.
  await stopClock(page);
  await picture.getByRole('button', { name: 'Zoom in' }).click();
  const numbers = async () =>
    (await view.getAttribute('transform'))?.match(/-?[\d.]+/g).map(Number);
  const near = (pixels) => expect.closeTo(pixels, 0);
  await expect.poll(numbers).toEqual([near(-150), near(-150), 1.5]);
  await page.keyboard.press('ArrowLeft');
  await expect.poll(numbers).toEqual([near(-60), near(-150), 1.5]);
  await page.keyboard.press('0');
  await expect(view).toHaveAttribute('transform', 'translate(0,0) scale(1)');
});

test('follows the dark scheme and the projector, but exports on white', async ({ page }) => {
  // A small picture has its marks enlarged already.
  await page.setViewportSize({ width: 1280, height: 1000 });
  const picture = await open(page, LOLLIPOP);
  const dart = picture.locator('[data-dart="2"]');
  const width = () =>
    dart.evaluate((path) => parseFloat(getComputedStyle(path).strokeWidth.replace('calc(', '')));
  const before = await width();
  await page.evaluate(() => document.documentElement.classList.add('projector'));
  expect(await width()).toBeGreaterThan(1.3 * before);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(dart).toHaveCSS('stroke', 'rgb(233, 236, 238)');

  const save = (kind) => exported(page, kind);
  const svg = await save('SVG');
  expect(svg.text).toMatch(/data-dart="2" fill="none" stroke="#1c2126"/);
  expect(svg.text).not.toMatch(/class=|style="[^i]/);
  const png = await save('PNG');
  expect([png.bytes.toString('latin1', 1, 4), png.bytes.readUInt32BE(16)]).toEqual(['PNG', 2400]);
  expect((await save('TikZ')).text).toMatch(/^\\documentclass[^]*\\end\{tikzpicture\}/);
});

test('markup in a name is shown as text', async ({ page }) => {
  const picture = await open(page, `#/inspect?text=${encodeURIComponent("('<a>&',b), ()")}`);
  await expect(picture.locator('.picture-label')).toHaveText(['<a>&', 'b']);
});

test('a face walk shows only the steps taken', async ({ page }) => {
  const picture = await open(page, LOLLIPOP);
  const shown = picture.locator('.picture-step[stroke]:visible');
  await expect(shown).toHaveCount(0);
  await page.getByRole('button', { name: /Walk the face/ }).click();
  await expect(shown).toHaveAttribute('data-part', 'step 1');
});

test('a tap enlarges a picture in which it picks nothing', async ({ page }) => {
  await page.goto(`${LOLLIPOP}&compare=(a,b,c),(a,b)`);
  const small = page.getByRole('img', { name: 'The second hypermap' }).first();
  await expect(small.locator('.picture-label')).toHaveCount(3);
  await small.click();
  const large = page.getByRole('dialog').getByRole('img');
  await expect(large.locator('.picture-label')).toHaveText(['a', 'b', 'c']);
  await expectInSight(large);
  expect((await large.boundingBox()).width).toBeGreaterThan(
    1.5 * (await small.boundingBox()).width,
  );
});
