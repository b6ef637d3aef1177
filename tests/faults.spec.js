import { open } from './support/page.js';
import { expect, test } from './support/site.js';
import { stallWorkers } from './support/stall.js';

const grid = (page) => page.locator('.counts-grid');
const retry = (page) => grid(page).getByRole('button', { name: 'Try again' });

test('a failed wasm download is explained and retried', async ({ page }) => {
  await page.route('**/*.wasm', (route) => route.abort());
  await page.goto('#/counts');
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await page.unroute('**/*.wasm');
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(grid(page)).toContainText('131307');
});

test('Try again asks afresh for a module that hangs', async ({ page }) => {
  let requests = 0;
  await page.route('**/counts_bg*.wasm', (route) =>
    ++requests > 1 ? route.continue() : undefined,
  );
  await page.goto('#/counts', { waitUntil: 'commit' });
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(grid(page)).toContainText('131307');
});

test('a browser without SIMD is told so', async ({ page }) => {
  await page.addInitScript(() => (WebAssembly.validate = () => false));
  await page.goto('#/counts');
  await expect(page.getByRole('alert')).toContainText('lacks WebAssembly with SIMD');
});

test('a page whose code fails to load says so', async ({ page }) => {
  await page.route('**/SeriesPage*.js', (route) => route.abort());
  await page.goto('#/series');
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await page.getByRole('link', { name: 'Counts' }).click();
  await expect(grid(page)).toContainText('131307');
});

test('a page whose code hangs offers a reload', async ({ page }) => {
  await page.clock.install();
  await page.route('**/SeriesPage*.js', () => undefined);
  await page.goto('#/series', { waitUntil: 'commit' });
  await expect(async () => {
    await page.clock.fastForward('01:00');
    await expect(page.getByRole('button', { name: 'Reload' })).toBeVisible({ timeout: 1000 });
  }).toPass();
});

test('a worker that dies during a count is reported, and the count can be retried', async ({
  page,
}) => {
  const stall = await stallWorkers(page);
  await open(page, 'counts?kind=sensed&genus=10&darts=21');
  await stall.start();
  await page.getByRole('slider', { name: 'Darts' }).fill('36');
  await stall.reached();
  await expect(async () => {
    for (const worker of page.workers()) worker.evaluate(() => self.close()).catch(() => undefined);
    await expect(grid(page).getByRole('alert')).toContainText('worker stopped', { timeout: 3000 });
  }).toPass();
  await expect(grid(page)).not.toContainText('in total');
  await stall.stop();
  await retry(page).click();
  await expect(grid(page)).toContainText('14192581142969968046349060105490034806864');
});

test('a count can be cancelled and taken up again', async ({ page }) => {
  const stall = await stallWorkers(page);
  await open(page, 'counts?genus=2&darts=6');
  await stall.start();
  await page.getByRole('slider', { name: 'Darts' }).fill('14');
  await grid(page).getByRole('button', { name: 'Cancel' }).click();
  await expect(grid(page)).toContainText('Counting was cancelled');
  await expect(page.locator('.counts-numbers')).toHaveCount(0);
  await stall.stop();
  await retry(page).click();
  await expect(grid(page)).toContainText('206254571236');
});

test('hundreds of slider moves never show a total under the wrong labels', async ({ page }) => {
  await open(page, 'counts?genus=0&darts=1');
  const seen = await page.getByRole('slider', { name: 'Darts' }).evaluate(async (input) => {
    const pairs = new Set();
    const card = document.querySelector('.counts-grid');
    new MutationObserver(() => {
      const total = card.querySelector('.counts-total strong')?.textContent;
      if (!total) return;
      const titled = /(\d+) dart/.exec(card.textContent)[1];
      // For a moment the last grid stays, under its own heading, and the page says that it is busy.
      const isHeld = document.querySelector('.counts-selection[aria-busy="true"]');
      pairs.add(`${isHeld ? titled : input.value}:${titled}:${total}`);
    }).observe(card, { subtree: true, childList: true, characterData: true });
    for (let move = 0; move < 300; move++) {
      input.value = move % 9 === 0 ? 100 - (move % 70) : 1 + ((move * 7) % 19);
      input.dispatchEvent(new Event('input'));
      await new Promise((resolve) => setTimeout(resolve, move % 40 === 1 ? 400 : move % 20));
    }
    return [...pairs];
  });
  const planar = [0n, 1n];
  for (let d = 2n; d <= 19n; d++) planar.push((planar.at(-1) * 4n * (2n * d - 1n)) / (d + 2n));
  for (const [slid, titled, total] of seen.map((pair) => pair.split(':'))) {
    expect(titled).toBe(slid);
    if (slid <= 19) expect(total).toBe(String(planar[slid]));
    else expect(total).toContain('≈');
  }
  await page.getByRole('slider', { name: 'Darts' }).fill('14');
  await expect(grid(page)).toContainText('4107939840 rooted');
  expect(seen.length).toBeGreaterThan(0);
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(12);
});

const NONSENSE =
  'genus=-7&darts=99999999999999999999999&kind=%3Cb%3E&seed=1e999&R=%&lesson=%00&view=x';
for (const route of ['counts', 'gallery', 'inspect', 'series', 'learn', 'nowhere']) {
  test(`a link to ${route} with nonsense and huge values gives a message and a page`, async ({
    page,
  }) => {
    await page.goto(`#/${route}?${NONSENSE}`);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    await expect(page.locator('.notice.warning, .notice.error').first()).toBeVisible();
    await expect(page.getByText('This page failed')).toHaveCount(0);
    await expect(page.locator('.notice b')).toHaveCount(0);
  });
}
