// Measures what a lesson or an exercise really shows.
import { expect, settled } from './site.js';

/** Runs in the page. Returns a sentence for each fault. */
function findFaults({ whole, partly }) {
  const faults = [];
  const all = (selector) => [...document.querySelectorAll(selector)];

  /** The share of its height that is on the screen, and under none of the bars that hold still. */
  function shareInSight(element) {
    const box = element.getBoundingClientRect();
    let top = Math.max(box.top, 0);
    let bottom = Math.min(box.bottom, innerHeight);
    for (const bar of all('.learn-heading, .learn-steps, .learn-waiting')) {
      const style = getComputedStyle(bar);
      const cover = bar.getBoundingClientRect();
      const isBeside = cover.left >= box.right || cover.right <= box.left;
      if (style.position !== 'sticky' || bar.contains(element) || isBeside) continue;
      if (element.matches('.learn-steps')) continue;
      if (style.top === 'auto') bottom = Math.min(bottom, cover.top);
      else top = Math.max(top, cover.bottom);
    }
    return (bottom - top + 1) / box.height;
  }

  for (const [selectors, least] of [
    [whole, 1],
    [partly, 0.5],
  ]) {
    for (const selector of selectors) {
      if (all(selector).length === 0) faults.push(`${selector} is missing`);
      const share = Math.min(...all(selector).map(shareInSight));
      if (share < least) faults.push(`${selector} is ${Math.round(100 * share)}% in sight`);
    }
  }
  for (const box of all('main div, main section, main dl, main figure')) {
    const holdsIn = /auto|scroll/.test(getComputedStyle(box).overflowY) || box.matches('.card');
    const excess = Math.max(box.scrollHeight - box.clientHeight, box.scrollWidth - box.clientWidth);
    if (holdsIn && excess > 1) faults.push(`.${box.className} overflows by ${excess} px`);
  }
  for (const picture of all('.picture:not(.picture-thumbnail) .picture-canvas')) {
    if (picture.clientWidth < 120) faults.push(`a picture is ${picture.clientWidth} px wide`);
  }
  for (const label of all('main :is(.picture-label, .learn-stars text, .learn-polygon text)')) {
    const { a, b } = label.getScreenCTM();
    const size = parseFloat(getComputedStyle(label).fontSize) * Math.hypot(a, b);
    if (size < 11.99) faults.push(`the label ${label.textContent} is ${size.toFixed(1)} px`);
  }
  for (const figure of all('main [role="img"]:not(.learn-covered)')) {
    const frame = figure.closest('.learn-enlargeable, .learn-thumbnail') ?? figure.parentElement;
    if (!frame.querySelector('.enlarge')) faults.push('a figure cannot be enlarged');
  }
  for (const mark of all('main .picture:not(.picture-movable) :is([data-node], .picture-label)')) {
    const { x, y, width, height } = mark.getBoundingClientRect();
    const above = document.elementFromPoint(x + width / 2, y + height / 2);
    if (above?.closest('.enlarge')) faults.push('a button covers a node or a label');
  }
  const page = document.documentElement;
  if (page.scrollWidth > page.clientWidth) faults.push('the page scrolls sideways');
  return faults;
}

/**
 * With no scrolling by the user, the `whole` parts are in sight, and at least half of the `partly` ones. No box
 * hides or spills any of its content, every dart label has 12 px, and every figure can be enlarged.
 */
export async function expectLaidOut(page, place, { whole, partly = [] }) {
  await settled(page);
  await expect.poll(() => page.evaluate(findFaults, { whole, partly }), place).toEqual([]);
}

/** Scrolls to the end, since axe takes a button that is passing under a phone's bar for one that is too small. */
export const clearOfBars = (page) => page.evaluate(() => scrollTo(0, document.body.scrollHeight));
