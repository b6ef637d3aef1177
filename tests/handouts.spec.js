// The Gallery's sheet and the grid's picture and table, for handouts and papers.
import { open } from './support/page.js';
import { downloaded, expect, test } from './support/site.js';

const TREES = `gallery?kind=sensed&passport=${encodeURIComponent('3 2 1 | 2^2 1^2 | 6')}`;

const button = (page, name) => page.getByRole('button', { name });

async function saved(page, menu, item) {
  await button(page, menu).click();
  return downloaded(page, () => button(page, item).click());
}

/** The texts of an SVG file, as a browser reads it. */
function textsOf(page, svg) {
  return page.evaluate((text) => {
    const file = new DOMParser().parseFromString(text, 'image/svg+xml');
    if (file.querySelector('parsererror')) throw new Error('The SVG is not well-formed.');
    return [...file.querySelectorAll('text')].map((element) => element.textContent);
  }, svg);
}

test('the Gallery saves the pictures on show as one sheet, and prints it', async ({ page }) => {
  await open(page, TREES);
  await expect(page.locator('.gallery-card')).toHaveCount(3);
  const svg = await saved(page, 'Download list', 'Sheet as SVG');
  const captions = [1, 2, 3].flatMap((number) => [`No. ${number}, genus 0`, '3 2 1 | 2² 1² | 6']);
  expect(await textsOf(page, svg.text)).toEqual(captions);
  expect(svg.text.match(/data-node="vertex"/g)).toHaveLength(9);

  const png = await saved(page, 'Download list', 'Sheet as PNG');
  expect(png.bytes.subarray(1, 4).toString()).toBe('PNG');
  const tikz = await saved(page, 'Download list', 'Sheet as TikZ');
  expect(tikz.text.match(/\\begin\{tikzpicture\}/g)).toHaveLength(3);

  await button(page, 'Download list').click();
  await button(page, 'Print the sheet').click();
  await expect(page.frameLocator('iframe').locator('body > svg')).toHaveCount(3);
});

test('a sheet keeps hidden answers hidden', async ({ page }) => {
  await open(page, `${TREES}&hide=1`);
  await expect(page.locator('.gallery-card')).toHaveCount(3);
  const svg = await saved(page, 'Download list', 'Sheet as SVG');
  expect(await textsOf(page, svg.text)).toEqual(['No. 1', 'No. 2', 'No. 3']);
});

test('the grid is saved as its picture, and as a LaTeX grid', async ({ page }) => {
  await open(page, 'counts?genus=1&darts=5');
  const numbers = page.locator('.counts-numbers text');
  await expect(numbers).toHaveCount(6);
  const svg = await saved(page, 'More downloads', 'SVG picture');
  const texts = await textsOf(page, svg.text);
  expect(texts[0]).toBe('Rooted hypermaps of genus 1 with 5 darts');
  expect(texts.slice(1, 7)).toEqual(await numbers.allTextContents());
  expect(svg.text).not.toMatch(/class=|var\(/);

  const latex = await saved(page, 'More downloads', 'LaTeX grid');
  expect(latex.name).toBe('rooted-hypermaps-genus-1-darts-5-grid.tex');
  expect(latex.text).toContain('1 & 15 & 40 & 15 \\\\\n2 & 40 & 40 &  \\\\\n3 & 15 &  &  \\\\');
  expect(latex.text).toContain('$5 - v - e$ faces');

  await open(page, 'counts?family=maps&genus=0&edges=4');
  await expect(page.locator('.counts-chart span[style]').first()).toBeVisible();
  const chart = await saved(page, 'More downloads', 'SVG picture');
  expect(await textsOf(page, chart.text)).toEqual(expect.arrayContaining(['5', 'vertices →']));
});
