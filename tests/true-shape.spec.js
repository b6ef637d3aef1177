// The true shape on the Inspect page.
import { button } from './support/page.js';
import { exported } from './support/pictures.js';
import { SCREENS } from './support/screens.js';
import { expect, expectAccessible, settled, test } from './support/site.js';

const picture = (page) => page.locator('.picture-movable');
const canvas = (page) => picture(page).getByRole('img');
const fullFaces = (page) => picture(page).locator('.picture-area:not([fill-opacity])');
const caption = (page) => page.locator('.inspect-caption');

async function open(page, query) {
  await page.goto(`#/inspect?${query}`);
  await expect(fullFaces(page).first()).toBeAttached();
  await settled(page);
}

/** Does something that moves the view, and waits until that has come to rest. */
async function moving(page, action) {
  const before = await canvas(page).locator('svg').elementHandle();
  await action();
  await expect.poll(() => before.evaluate((svg) => svg.isConnected)).toBe(false);
  await settled(page);
}

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** How far the nearest of some nodes is from a place on the screen. */
async function gapTo([x, y], nodes) {
  const boxes = await nodes.evaluateAll((all) =>
    all.map((node) => node.getBoundingClientRect().toJSON()),
  );
  return Math.min(
    ...boxes.map((box) => Math.hypot(box.x + box.width / 2 - x, box.y + box.height / 2 - y)),
  );
}

const outline = (page) => canvas(page).locator('[data-dart="1"]').first().getAttribute('d');

test('the switch is kept in the link, and the view loads only when it is chosen', async ({
  page,
}) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await page.goto('#/inspect?example=cube');
  await settled(page);
  await expect(page.getByRole('radio', { name: 'Flat' })).toBeChecked();
  expect(fetched.join()).not.toContain('TrueShape');
  await page.getByRole('radio', { name: 'True shape' }).check();
  await expect(page).toHaveURL(/view=true-shape/);
  await page.reload();
  await expect(picture(page).locator('.picture-hidden').first()).toBeAttached();
  await expect(page.getByRole('radio', { name: 'Regions' })).toHaveCount(0);
  expect(fetched.join()).toContain('TrueShape');
});

test('the Klein quartic opens as a tiling, has no end, and comes back on reset', async ({
  page,
}) => {
  await open(page, 'example=klein-quartic');
  await expect(fullFaces(page)).toHaveCount(24);
  const home = await outline(page);
  await canvas(page).focus();
  await moving(page, async () => {
    for (let press = 0; press < 25; press++) await page.keyboard.press('ArrowRight');
  });
  expect(await outline(page)).not.toBe(home);
  await expect(fullFaces(page)).toHaveCount(24);
  await expect(canvas(page).locator('[data-dart]')).toHaveCount(168);
  await moving(page, () => button(page, 'Reset the view').click());
  expect(await outline(page)).toBe(home);
});

for (const example of ['dodecahedron', 'fano-plane', 'bolza-surface']) {
  test(`a node of the ${example} follows the mouse, and a drag picks nothing`, async ({ page }) => {
    await open(page, `example=${example}&view=true-shape`);
    const nodes = canvas(page).locator('.picture-node[data-part^="vertex 1 "]');
    const [x, y] = await middleOf(nodes.and(page.locator('[data-node]')));
    await moving(page, async () => {
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x - 50, y - 40, { steps: 5 });
      await page.mouse.up();
    });
    await expect.poll(() => gapTo([x - 50, y - 40], nodes)).toBeLessThan(1);
    await page.mouse.move(0, 0);
    await expect(canvas(page).locator('[data-tone]')).toHaveCount(0);
  });
}

test('a finger drags, and two fingers zoom', async ({ page }) => {
  await page.setViewportSize(SCREENS.phone);
  await open(page, 'example=bolza-surface');
  await canvas(page).scrollIntoViewIfNeeded();
  const session = await page.context().newCDPSession(page);
  const [x, y] = await middleOf(canvas(page));
  const swipe = async (fingers) => {
    for (const [step, type] of ['touchStart', 'touchMove', 'touchMove', 'touchMove'].entries()) {
      await session.send('Input.dispatchTouchEvent', { type, touchPoints: fingers(20 * step) });
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
  const home = await outline(page);
  const top = await page.evaluate(() => scrollY);
  await moving(page, () => swipe((way) => [{ x, y: y - way }]));
  expect(await outline(page)).not.toBe(home);
  expect(await page.evaluate(() => scrollY)).toBe(top);
  await moving(page, () =>
    swipe((way) => [-1, 1].map((side, id) => ({ id, x: x + side * (30 + way), y }))),
  );
  await expect(picture(page)).toContainText('Zoom × 3');
});

test('pointing, the face walk and centring work on the tiling', async ({ page }) => {
  await open(page, 'example=bolza-surface');
  const vertex = canvas(page).locator('[data-node="vertex"]').nth(3);
  const part = await vertex.getAttribute('data-part');
  await vertex.click();
  await expect(caption(page)).toContainText('has degree 3');
  await moving(page, () => button(page, 'Centre this vertex').click());
  const copies = canvas(page).locator(`[data-part="${part}"]`);
  expect(await gapTo(await middleOf(canvas(page)), copies)).toBeLessThan(1);
  await expect(copies.first()).toHaveAttribute('data-tone', 'primary');

  const hyperedge = canvas(page).locator('[data-node="hyperedge"]').nth(4);
  const others = canvas(page).locator(`[data-part="${await hyperedge.getAttribute('data-part')}"]`);
  await moving(page, () => hyperedge.dblclick());
  expect(await gapTo(await middleOf(canvas(page)), others)).toBeLessThan(1);

  await page.getByRole('button', { name: /Walk the face/ }).click();
  await expect(canvas(page).locator('.picture-step[stroke]:visible')).toHaveCount(1);
});

test('the export is the view as moved', async ({ page }) => {
  await open(page, 'example=fano-plane&view=true-shape');
  await moving(page, () => canvas(page).press('ArrowUp'));
  const svg = await exported(page, 'SVG');
  expect(svg.text).toContain(await outline(page));
  expect(svg.text).not.toContain('class=');
  expect((await exported(page, 'PNG')).bytes.readUInt32BE(16)).toBe(2400);
  await button(page, 'Export picture').click();
  await expect(page.locator('.menu-item')).toHaveText([/^SVG/, /^PNG/]);
});

test('a torus has its modulus among the facts, and other genera have none', async ({ page }) => {
  const facts = page.getByRole('region', { name: 'Facts' });
  await page.goto('#/inspect?R=2,3,4,1&L=3,4,1,2&view=true-shape');
  await expect(facts).toContainText('Modulus τ≈ i (numerical)');
  await expect(facts).toContainText('≈ 1728 (numerical)');
  await expectAccessible(page);
  await page.goto('#/inspect?example=cube');
  await expect(facts).toContainText('24');
  await expect(facts).not.toContainText('Modulus');
});

test('past its limit the view says so, and offers the flat one', async ({ page }) => {
  const darts = Array.from({ length: 201 }, (_, k) => k + 1);
  await page.goto(`#/inspect?text=(${darts.join()}),(1,2,3)&view=true-shape`);
  await expect(page.getByRole('region', { name: 'Picture' })).toContainText(
    'The true shape stops at 200 darts',
  );
  await expect(page.getByRole('region', { name: 'Facts' })).toContainText('Not computed');
  await button(page, 'Flat view').click();
  await expect(page).toHaveURL(/view=flat/);
});
