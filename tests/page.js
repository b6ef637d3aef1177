// What the browser tests do and look for on any page.
import { settled } from './support/site.js';

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const slider = (page, name) => page.getByRole('slider', { name, exact: true });

/** Goes to a link such as `counts?genus=1`, and waits until its page is whole. */
export async function open(page, link) {
  await page.goto(`#/${link}`);
  await settled(page);
}

export const inspect = (page, params = {}) => open(page, `inspect?${new URLSearchParams(params)}`);
