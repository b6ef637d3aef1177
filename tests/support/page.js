// What the browser tests do and look for on any page.
import { expect, settled } from './site.js';

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const slider = (page, name) => page.getByRole('slider', { name, exact: true });

/** Goes to a link such as `counts?genus=1`, and waits until its page is whole. */
export async function open(page, link) {
  await page.goto(`#/${link}`);
  await settled(page);
}

export const inspect = (page, params = {}) => open(page, `inspect?${new URLSearchParams(params)}`);

/** Presses a button that copies, and returns what is then on the clipboard. */
export async function copied(page, name) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  const read = () => page.evaluate(() => navigator.clipboard.readText());
  await page.evaluate(() => navigator.clipboard.writeText('unchanged'));
  await button(page, name).click();
  await expect.poll(read).not.toBe('unchanged');
  return read();
}
