// Downloads belong to the site: they go on, show their progress on every page, and end only by Cancel.
import { button, open } from './support/page.js';
import { downloaded, expect, expectAccessible, test } from './support/site.js';
import { stallWorkers } from './support/stall.js';

const running = (page) => page.getByRole('region', { name: 'Downloads' }).getByRole('progressbar');

function savedNames(page) {
  const names = [];
  page.on('download', (download) => names.push(download.suggestedFilename()));
  return names;
}

test('downloads outlast another download, a cleared line and other pages', async ({ page }) => {
  const stall = await stallWorkers(page);
  const saved = savedNames(page);
  await open(page, 'counts?genus=0&darts=6&faces=1');
  await stall.start();
  await button(page, 'Sequence as CSV').dblclick();
  await button(page, 'More downloads').click();
  await page.getByRole('button', { name: /Every grid/ }).click();
  await button(page, 'Clear').click();
  await page.getByRole('link', { name: 'Gallery', exact: true }).click();
  await button(page, 'Download list').click();
  await page.getByRole('button', { name: 'JSON Lines' }).click();
  await page.getByRole('link', { name: 'Learn' }).click();
  await expect(running(page)).toHaveCount(3);
  await expectAccessible(page);

  await stall.stop();
  await stall.release();
  await expect
    .poll(() => saved.toSorted())
    .toEqual([
      'rooted-hypermaps-darts-1-to-6.csv',
      'rooted-hypermaps-genus-0-darts-6.jsonl',
      'rooted-hypermaps-genus-0-faces-1-darts-1-to-18.csv',
    ]);
  await expect(running(page)).toHaveCount(0);
});

test('the browser asks before a reload ends a download', async ({ page }) => {
  const stall = await stallWorkers(page);
  await open(page, 'counts?genus=0&darts=6&faces=1');
  await stall.start();
  await button(page, 'Sequence as CSV').click();
  const asked = page.waitForEvent('dialog');
  await page.evaluate(() => setTimeout(() => location.reload()));
  const question = await asked;
  expect(question.type()).toBe('beforeunload');
  await question.dismiss();
  await expect(running(page)).toHaveCount(1);
});

test('an export that is cancelled half-way saves nothing', async ({ page }) => {
  const stall = await stallWorkers(page);
  const saved = savedNames(page);
  await open(page, 'counts?genus=0&darts=60');
  await stall.start(12);
  await page.getByRole('button', { name: 'More downloads' }).click();
  await page.getByRole('button', { name: /Every grid/ }).click();
  await stall.reached();
  const downloads = page.getByRole('region', { name: 'Downloads' });
  await downloads.getByRole('button', { name: 'Cancel' }).click();
  await expect(downloads).toContainText('was cancelled');
  await stall.stop();
  await downloaded(page, () => page.getByRole('button', { name: 'Download CSV' }).click());
  expect(saved).toEqual(['rooted-hypermaps-genus-0-darts-60.csv']);
});

test('a table too long for a spreadsheet is refused in darts, in words that can be read', async ({
  page,
}) => {
  await open(page, 'counts?genus=49&darts=99');
  await button(page, 'More downloads').click();
  await page.getByRole('radio', { name: 'Excel' }).check();
  const choice = page.getByRole('button', { name: /Every grid/ });
  await expect(choice).toContainText(/limit on darts .* is 82/);
  await expect(choice).toBeDisabled();
  await expect(choice).toHaveCSS('opacity', '1');
});
