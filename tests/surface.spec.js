// The surface view: on the Inspect page, beside the grid, and in lesson 3.
import { button } from './support/page.js';
import { exported, smallestLabel } from './support/pictures.js';
import { SCREENS } from './support/screens.js';
import { expect, expectAccessible, settled, test } from './support/site.js';

const PRETZEL = 'R=2,3,4,5,6,1&L=2,3,4,5,6,1';
const surface = (page) => page.locator('.surface');
const image = (page) => surface(page).getByRole('img');
const outline = (page) => surface(page).locator('.picture-dart').first().getAttribute('d');
const pixels = (page) => page.locator('.surface > canvas').evaluate((canvas) => canvas.toDataURL());

async function open(page, query = PRETZEL) {
  await page.goto(`#/inspect?${query}&view=surface`);
  await expect(surface(page).locator('[data-node]').first()).toBeAttached();
  await settled(page);
}

function fetchedBy(page) {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  return () => fetched.join();
}

/** The holes of a picture: the gaps in its areas, on a grid of samples, less the one outside. */
function holesOf(picture) {
  return picture.evaluate((root) => {
    const areas = [...root.querySelectorAll('.picture-area')];
    const side = 150;
    const step = 4;
    const free = new Set();
    for (let cell = 0; cell < side * side; cell++) {
      const at = new DOMPoint(step * (cell % side), step * Math.floor(cell / side));
      if (!areas.some((area) => area.isPointInFill(at))) free.add(cell);
    }
    let gaps = 0;
    for (const start of free) {
      const gap = [start];
      free.delete(start);
      for (const cell of gap) {
        for (const next of [cell + 1, cell - 1, cell + side, cell - side]) {
          if (free.delete(next)) gap.push(next);
        }
      }
      if (gap.length > 20) gaps++;
    }
    return gaps - 1;
  });
}

test('the switch is kept in the link, and three.js comes with this view alone', async ({
  page,
}) => {
  const fetched = fetchedBy(page);
  await page.goto(`#/inspect?${PRETZEL}`);
  await settled(page);
  expect(fetched()).not.toMatch(/stage-/);
  await page.getByRole('radio', { name: 'Surface' }).check();
  await expect(page).toHaveURL(/view=surface/);
  await expect(surface(page)).toHaveAttribute('data-live');
  expect(fetched()).toMatch(/stage-/);
  expect(await holesOf(surface(page))).toBe(2);
  await expectAccessible(page);
});

test('it turns by drag and by keys, exports as turned, and comes back on reset', async ({
  page,
}) => {
  await open(page);
  await expect(surface(page)).toHaveAttribute('data-live');
  const home = await outline(page);
  const homePixels = await pixels(page);
  const { x, y } = await image(page).boundingBox();
  await page.mouse.move(x + 200, y + 200);
  await page.mouse.down();
  await page.mouse.move(x + 260, y + 230, { steps: 3 });
  await page.mouse.up();
  await expect.poll(() => outline(page)).not.toBe(home);
  await settled(page);
  expect(await pixels(page)).not.toBe(homePixels);
  const dragged = await outline(page);
  expect((await exported(page, 'SVG')).text).toContain(dragged);
  expect((await exported(page, 'PNG')).bytes.subarray(1, 4).toString()).toBe('PNG');

  await button(page, 'Reset the view').click();
  await expect.poll(() => outline(page)).toBe(home);
  await image(page).focus();
  for (let press = 0; press < 12; press++) await page.keyboard.press('ArrowDown');
  await expect(surface(page).locator('[data-node][fill-opacity]')).toHaveCount(2);
  await page.keyboard.press('0');
  await expect.poll(() => outline(page)).toBe(home);
  expect(await pixels(page)).toBe(homePixels);
});

test('a finger turns it', async ({ page }) => {
  await page.setViewportSize(SCREENS.phone);
  await open(page);
  await image(page).scrollIntoViewIfNeeded();
  const home = await outline(page);
  const { x, y } = await image(page).boundingBox();
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', { x: x + 100, y: y + 100 });
  for (const down of [120, 140, 160]) await touch('touchMove', { x: x + 100, y: y + down });
  await touch('touchEnd');
  await expect.poll(() => outline(page)).not.toBe(home);
});

test('pointing and highlights link it with the cycles', async ({ page }) => {
  await open(page);
  await surface(page).locator('[data-node="vertex"]').hover();
  await expect(page.locator('.inspect-caption')).toContainText(
    'The vertex (1,2,3,4,5,6) has degree 6',
  );
  await expect(surface(page).locator('[data-node="vertex"]')).toHaveAttribute('data-tone');
  await surface(page).locator('.picture-label[data-part="dart 4"]').first().click();
  await expect(page.locator('.inspect-caption')).toContainText('Dart 4: R takes it to 5');
});

test('in print, and without WebGL, the SVG stands in', async ({ page }) => {
  const shading = surface(page).locator('.picture-shading').first();
  await open(page);
  await expect(shading).toBeHidden();
  await page.emulateMedia({ media: 'print' });
  await expect(shading).toBeVisible();
  await page.emulateMedia({ media: 'screen' });

  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  const fetched = fetchedBy(page);
  await page.reload();
  await open(page);
  await expect(shading).toBeVisible();
  const home = await outline(page);
  await image(page).press('ArrowRight');
  await expect.poll(() => outline(page)).not.toBe(home);
  expect(fetched()).not.toMatch(/stage-/);
});

test('past its limit it says so, and offers the other views', async ({ page }) => {
  const turn = '2,3,4,5,6,7,8,9,10,11,1';
  await page.goto(`#/inspect?R=${turn}&L=${turn}&view=surface`);
  await expect(page.getByText('The surface view stops at genus 4 and 48 darts')).toBeVisible();
  await expect(button(page, 'True shape view')).toBeVisible();
  await button(page, 'Flat view').click();
  await expect(page.locator('[data-dart]').first()).toBeAttached();
  await expect(page.getByRole('radio', { name: 'Surface' })).toHaveCount(0);
  await expect(page.getByText('The surface view stops at genus 4')).toBeVisible();
});

test('when the core refuses, the page gives its reason and offers the other views', async ({
  page,
}) => {
  // The quickest way to a refusal is a style that the surface does not have.
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.method === 'drawSurface') message.args[0].options.style = 'medial';
      postMessage.call(this, message, ...rest);
    };
  });
  await page.goto(`#/inspect?${PRETZEL}&view=surface`);
  const notice = page.getByRole('region', { name: 'Picture' }).getByRole('status');
  await expect(notice).toContainText('A surface is drawn in the bipartite style');
  await expect(notice.getByRole('button')).toHaveText(['Flat view', 'True shape view']);
  await expect(button(page, 'Export picture')).toHaveCount(0);
  await button(page, 'Flat view').click();
  await expect(page.locator('[data-dart]').first()).toBeAttached();
});

test('beside the grid, each step of Genus adds a hole', async ({ page }) => {
  const fetched = fetchedBy(page);
  const example = page.locator('.counts-example');
  await page.goto('#/counts?genus=1&darts=12');
  await expect(example.locator('[data-dart]').first()).toBeAttached();
  expect(await holesOf(example)).toBe(1);
  await page.getByRole('slider', { name: 'Genus' }).press('ArrowRight');
  await expect(
    example.getByRole('img', { name: 'One with 12 darts, on a surface with 2 holes' }),
  ).toBeVisible();
  expect(await holesOf(example)).toBe(2);
  expect(fetched()).not.toMatch(/stage-/);

  await example.getByRole('link').click();
  await expect(surface(page).locator('[data-node]').first()).toBeAttached();
  expect(await holesOf(surface(page))).toBe(2);

  await page.goto('#/counts?genus=5&darts=12');
  await expect.poll(() => holesOf(example)).toBe(5);
  await expect(example.locator('[data-dart]')).toHaveCount(0);
});

test('the grid does not need the picture', async ({ page }) => {
  await page.route(/SurfaceExample|pictures/, (route) => route.abort());
  await page.goto('#/counts');
  await expect(page.locator('.counts-axes')).toBeVisible();
  await settled(page);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('lesson 3 walks a face in the polygon and on the pretzel at once', async ({ page }) => {
  await page.setViewportSize(SCREENS.phone);
  await page.goto('#/learn?lesson=surfaces&step=9');
  const views = page.locator('.learn-two-views .picture');
  await expect(surface(page).locator('[data-node]').first()).toBeAttached();
  await button(page, 'Step from dart 1').click();
  for (const view of [views.first(), views.last()]) {
    await expect(view.locator('[data-part="step 1"][data-tone]').first()).toBeAttached();
    await expect.poll(() => smallestLabel(view)).toBeGreaterThanOrEqual(12);
  }
  await views.first().locator('[data-node="hyperedge"]').hover();
  await expect(views.last().locator('[data-node="hyperedge"]')).toHaveAttribute('data-tone');
});
