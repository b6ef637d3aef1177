// The Counts page in the hand: what it loads, and whether dragging holds it up.
import { homeKilobytes } from '../tests/support/firstLoad.js';
import { duration } from './lib/markdown.js';
import { longTasksWhileDragging } from './lib/page.js';
import { targetRow, targetTable } from './lib/targets.js';

export default async function page({ browser, measure }) {
  const dragging = async (work, limit, options) => {
    const longest = await measure(3, async () =>
      Math.max(0, ...(await longTasksWhileDragging(browser, options))),
    );
    const measured = longest === 0 ? 'under 50 ms' : duration(longest);
    return targetRow(work, duration(limit), measured, longest <= limit);
  };
  const phone = { viewport: { width: 390, height: 664 }, slowdown: 4 };
  const { first, picture } = await browser.onNewPage((page) => homeKilobytes(page, browser.site));
  const rows = [
    targetRow(
      'First load, until the grid shows, gzipped',
      '300 kB',
      `${Math.round(first)} kB`,
      first <= 300,
    ),
    ['What the picture beside the grid then fetches', '', `${Math.round(picture)} kB`, ''],
    await dragging('Longest task while dragging, at 1280 × 720', 0.05),
    await dragging('The same at 390 × 664, at a quarter of the speed', 0.1, phone),
  ];
  return [targetTable('The Counts page', rows)];
}
