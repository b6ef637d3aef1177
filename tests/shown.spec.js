// What the Inspect page shows is what it exports, shares and returns to.
import { button, inspect } from './support/page.js';
import { coloursAt, exported } from './support/pictures.js';
import { expect, settled, test } from './support/site.js';

const TORUS = { R: '2,3,4,1', L: '3,4,1,2' };
const ORANGE = '#c2410c';
const WALK = '#0f6b6b';

const canvas = (page) => page.locator('.inspect-frame .picture-canvas');
const vertices = (page) => page.getByRole('toolbar', { name: 'Cycles of the vertices' });
const count = (text, pattern) => text.split(pattern).length - 1;

/** Where a node is, in shares of the picture. */
const placeOfNode = (page) =>
  canvas(page).evaluate((picture) => {
    const frame = picture.getBoundingClientRect();
    const node = picture.querySelector('[data-node="hyperedge"]').getBoundingClientRect();
    const x = (node.x + node.width / 2 - frame.x) / frame.width;
    return [x, (node.y + node.height / 2 - frame.y) / frame.height];
  });
const near = (place) => place.map((share) => expect.closeTo(share, 2));

// A key then moves the true shape in one step.
test.use({ reducedMotion: 'reduce' });

for (const [view, param] of [
  ['flat', 'zoom'],
  ['surface', 'turn'],
  ['true-shape', 'camera'],
]) {
  test(`the ${view} view exports its walk and its lit dart, and its link holds them`, async ({
    page,
  }) => {
    await inspect(page, { ...TORUS, view });
    const bare = (await exported(page, 'SVG')).text;
    expect(count(bare, ORANGE) + count(bare, WALK)).toBe(0);

    const history = await page.evaluate(() => window.history.length);
    await button(vertices(page), 'dart 2').click();
    await button(page, 'Walk the face from dart 2').click();
    await button(page, 'Next step').click();
    const { text } = await exported(page, 'SVG');
    // R(L(2)) = 1, so the second step leaves dart 1.
    const lit = [...text.matchAll(new RegExp(`data-dart="(\\d)"[^>]*${ORANGE}`, 'g'))];
    expect(new Set(lit.map(([, dart]) => dart))).toEqual(new Set(['1']));
    const steps = await canvas(page).locator('.picture-step[data-tone]').count();
    expect(count(text, WALK)).toBeGreaterThanOrEqual(4);
    expect(count(text, WALK)).toBeLessThanOrEqual(steps);

    const home = await placeOfNode(page);
    await canvas(page).press(view === 'flat' ? '+' : 'ArrowRight');
    await expect(page).toHaveURL(new RegExp(`&${param}=`));
    await settled(page);
    const moved = await placeOfNode(page);
    expect(moved).not.toEqual(near(home));
    expect(await page.evaluate(() => window.history.length)).toBe(history);

    await page.reload();
    await expect(page.getByText('Step 2: L takes 1 to 3')).toBeVisible();
    await expect.poll(() => placeOfNode(page).catch(() => [])).toEqual(near(moved));
    await canvas(page).press('0');
    await expect(page).not.toHaveURL(new RegExp(param));
  });
}

test('a zoomed picture is exported as zoomed, with its lit face', async ({ page }) => {
  await inspect(page, { text: '(1,2,3), (1,2)', zoom: '1.1,290,300', pick: 'face:2' });
  const places = [await placeOfNode(page)];
  await page.getByRole('checkbox', { name: 'Labels' }).uncheck();
  await settled(page);
  expect(await placeOfNode(page)).toEqual(near(places[0]));

  const { width, height } = await canvas(page).boundingBox();
  const { bytes } = await exported(page, 'PNG');
  expect(bytes.readUInt32BE(20) / bytes.readUInt32BE(16)).toBeCloseTo(height / width, 1);
  expect(await coloursAt(page, bytes, places)).toEqual([[0x1c, 0x21, 0x26]]);
  const { text } = await exported(page, 'TikZ');
  expect(text).toContain('draw=hypermap-primary');
  const [, x] = /fill=hypermap-black[^(]*\(([\d.]+),/.exec(text);
  expect(x / 600).toBeCloseTo(places[0][0], 2);
});

test('the exported surface has the colours of the screen', async ({ page }) => {
  await inspect(page, { text: '(1,2,3), (1,2)', view: 'surface', labels: 0 });
  await expect(page.locator('.surface')).toHaveAttribute('data-live');
  const ring = Array.from({ length: 12 }, (_, k) => [
    0.5 + 0.43 * Math.cos(k / 2),
    0.5 + 0.43 * Math.sin(k / 2),
  ]);
  const onScreen = await coloursAt(page, await canvas(page).screenshot(), ring);
  const inFile = await coloursAt(page, (await exported(page, 'PNG')).bytes, ring);
  const errors = onScreen.flat().map((value, place) => Math.abs(value - inFile.flat()[place]));
  expect(Math.max(...errors)).toBeLessThanOrEqual(5);
});

test('a camera that fits no view is set aside', async ({ page }) => {
  await inspect(page, { ...TORUS, view: 'true-shape', camera: '99,1,0,0,0,1', turn: '1,x' });
  await expect(page.getByText('turn must be 4 numbers')).toBeVisible();
  for (const camera of ['99,1,0,0,0,1', '1,1,0,1e300,0,1', '1,1,0,0,0,0']) {
    await inspect(page, { ...TORUS, view: 'true-shape', camera });
    await expect(canvas(page).locator('[data-dart="1"]').first()).toBeAttached();
    await expect(button(page, 'Reset the view')).toBeDisabled();
  }
});

test('the view and the style stay when the hypermap changes', async ({ page }) => {
  const box = page.getByRole('textbox', { name: 'Permutations' });
  for (const change of [
    () => button(page, 'Mirror image').click(),
    () => button(page, 'Vertices ↔ hyperedges').click(),
    () => box.fill('(1,2,3), (1,2,3)'),
  ]) {
    await inspect(page, { example: 'bolza-surface' });
    await change();
    await expect(page).toHaveURL(/text=/);
    await expect(page.getByRole('radio', { name: 'True shape' })).toBeChecked();
  }
  await inspect(page, { ...TORUS, style: 'medial', zoom: '2,300,300' });
  await button(page, 'Mirror image').click();
  await expect(page).not.toHaveURL(/zoom=/);
  await expect(page.getByRole('radio', { name: 'Medial' })).toBeChecked();
});
