// Audits a page with axe. Its own Playwright binding sends the whole library twice and opens a second page for
// every audit, which takes several times as long as the audit does.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const LIBRARY = createRequire(import.meta.url).resolve('axe-core/axe.min.js');
const TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Runs in the page. */
async function audit(tags) {
  const { violations } = await window.axe.run({ runOnly: tags, resultTypes: ['violations'] });
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

/** Each rule that the page seriously breaks, with the first element that does. Frames are not entered. */
export async function axeFindings(page) {
  const isLoaded = await page.evaluate(() => 'axe' in window);
  if (!isLoaded) await page.evaluate(readFileSync(LIBRARY, 'utf8'));
  return page.evaluate(audit, TAGS);
}
