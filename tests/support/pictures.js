// What the browser tests of the three views share.
import { button } from './page.js';
import { downloaded } from './site.js';

/** Saves the picture on the Inspect page as SVG, PNG or TikZ. */
export async function exported(page, kind) {
  await button(page, 'Export picture').click();
  return downloaded(page, () => page.locator('.menu-item', { hasText: kind }).click());
}

/** The size on the screen of the smallest dart label, in pixels. */
export const smallestLabel = (scope) =>
  scope.locator('.picture-label').evaluateAll((labels) => {
    const size = (label) => Number(label.getAttribute('font-size')) * label.getScreenCTM().a;
    return labels.length > 0 ? Math.min(...labels.map(size)) : 0;
  });

/** The red, green and blue of a PNG at some places, each given in shares of its width and height. */
export function coloursAt(page, png, places) {
  return page.evaluate(
    async ([base64, places]) => {
      const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      const image = await createImageBitmap(new Blob([bytes]));
      const { width, height } = image;
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(image, 0, 0);
      const colour = ([x, y]) => context.getImageData(x * width, y * height, 1, 1).data;
      return places.map((place) => [...colour(place)].slice(0, 3));
    },
    [png.toString('base64'), places],
  );
}
