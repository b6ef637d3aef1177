// Going from page to page, and the habits of browsers other than a new Chromium.
import { copied, open } from './support/page.js';
import { SCREENS } from './support/screens.js';
import { expect, stopClock, test } from './support/site.js';

const tab = (page, name) =>
  page.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name });

test('the tabs carry the genus and the size along', async ({ page }) => {
  await open(page, 'counts?kind=sensed&genus=2&darts=9');
  await tab(page, 'Gallery').click();
  await expect(page.locator('.gallery-summary')).toContainText('119436 sensed');
  await tab(page, 'Series').click();
  await expect(page.getByText('Closed form for genus 2')).toBeVisible();
  await tab(page, 'Counts').click();
  await expect(page).toHaveURL(/counts\?.*genus=2&darts=9/);
});

test('the kind and the family outlast the pages that have neither', async ({ page }) => {
  await open(page, 'counts?family=maps&kind=unsensed&genus=1&edges=4');
  await tab(page, 'Series').click();
  await expect(page.getByText('Closed form for genus 1')).toBeVisible();
  await tab(page, 'Gallery').click();
  await expect(page.locator('.gallery-summary')).toContainText('40 unsensed maps');
  await page.getByLabel('By passport').check();
  await page.getByLabel('Maps', { exact: true }).check();
  await expect(page.locator('.gallery-summary')).toContainText('40 unsensed maps');
  await page.getByLabel('By passport').check();
  await tab(page, 'Counts').click();
  await expect(page.locator('.counts-grid')).toContainText('40 unsensed maps');
});

test('a closed form keeps its genus and parameter through views and tabs', async ({ page }) => {
  await open(page, 'series?genus=3&parameter=tau');
  async function expectSameForm() {
    await expect(page.getByText('Closed form for genus 3')).toBeVisible();
    await expect(page.getByLabel('Darts, in τ')).toBeChecked();
  }
  await expectSameForm();
  await page.getByLabel('Functional equations').check();
  await page.getByLabel('Closed forms').check();
  await expectSameForm();
  await tab(page, 'Counts').click();
  await expect(page.locator('.counts-grid')).toContainText('Genus 3');
  await tab(page, 'Series').click();
  await expectSameForm();
});

test('the Inspect tab returns to the last hypermap', async ({ page }) => {
  await open(page, 'inspect?R=2,3,1&L=2,1,3');
  await tab(page, 'Counts').click();
  await expect(page.locator('.counts-grid')).toBeVisible();
  await tab(page, 'Inspect').click();
  await expect(page).toHaveURL(/inspect\?R=2,3,1&L=2,1,3$/);
});

test('a reload returns to where a page was scrolled', async ({ page }) => {
  await open(page, 'series?genus=2');
  await page.evaluate(
    () =>
      new Promise((done) => {
        addEventListener('scroll', done);
        scrollTo(0, 500);
      }),
  );
  await page.reload();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(500);
});

test('input that comes before the next frame meets the page as it is now', async ({ page }) => {
  await open(page, 'counts?genus=2&darts=9');
  await stopClock(page);
  await page.getByRole('slider', { name: 'Darts' }).press('ArrowRight');
  await expect(tab(page, 'Gallery')).toHaveAttribute('href', /genus=2&darts=10/);

  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.locator('.popover-panel')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.locator('.popover-panel')).toHaveCount(0);
});

test('Back returns to where a page was scrolled', async ({ page }) => {
  await page.setViewportSize(SCREENS.phone);
  await page.goto('#/learn');
  const link = page.getByRole('link', { name: /genus: Medium/ });
  await link.scrollIntoViewIfNeeded();
  const { y } = await link.boundingBox();
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(500);
  await link.click();
  await expect(page.getByRole('heading', { name: 'Problem 1' })).toBeVisible();
  await page.goBack();
  await expect.poll(async () => (await link.boundingBox()).y).toBeCloseTo(y, 0);
});

test('a new page takes the focus without an outline', async ({ page }) => {
  await page.goto('#/counts');
  await tab(page, 'Learn').press('Enter');
  await expect(page.locator('main:focus, main :focus')).toHaveCSS('outline-style', 'none');
});

test('the controls go on when the browser refuses history, and the address catches up', async ({
  page,
}) => {
  await open(page, 'counts?genus=0&darts=3');
  await page.evaluate(() => {
    const refuse = () => {
      throw new DOMException('More than 100 times per 10 seconds', 'SecurityError');
    };
    history.pushState = refuse;
    history.replaceState = refuse;
  });
  for (let press = 0; press < 3; press++) await page.getByLabel('Increase darts').click();
  await expect(page.locator('.counts-grid')).toContainText('1584');
  await expect(page).toHaveURL(/darts=3/);
  await page.evaluate(() => {
    delete history.pushState;
    delete history.replaceState;
  });
  await expect(page).toHaveURL(/darts=6/);
});

test('panels stay on top and on screen where a container also contains layout', async ({
  page,
}) => {
  await open(page, 'inspect?example=cube');
  await page.evaluate(() => {
    for (const element of document.querySelectorAll('*')) {
      if (getComputedStyle(element).containerType !== 'normal') element.style.contain = 'layout';
    }
  });
  const isOnTop = (element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return [left + 9, right - 9].every((x) =>
      [top + 9, bottom - 9].every((y) => element.contains(document.elementFromPoint(x, y))),
    );
  };
  await page.getByRole('button', { name: 'Share' }).click();
  await expect.poll(() => page.getByRole('img', { name: 'QR code' }).evaluate(isOnTop)).toBe(true);
  await page.keyboard.press('Escape');
  await page.locator('.cycles .term').first().click();
  await expect.poll(() => page.locator('.popover-panel').evaluate(isOnTop)).toBe(true);
});

test('the footer gives the version, the paper and its BibTeX', async ({ page }) => {
  await page.goto('#/learn');
  const footer = page.getByRole('contentinfo');
  await expect(footer).toContainText(/Hypermap Explorer \d+\.\d+\.\d+/);
  const doi = '10.26493/1855-3974.1115.90f';
  await expect(footer.getByRole('link')).toHaveAttribute('href', `https://doi.org/${doi}`);
  await footer.getByRole('button', { name: 'BibTeX' }).click();
  expect(await copied(page, 'Copy BibTeX')).toContain(`doi = {${doi}}`);
});
