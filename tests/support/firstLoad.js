// What the home page fetches, as a host that compresses its files would send it.
import { gzipSync } from 'node:zlib';

/** The kilobytes that `page` asks the site for until its grid is on show, and those that its picture adds. */
export async function homeKilobytes(page, { server, url }) {
  const requests = [];
  const note = ({ url }) => requests.push({ url, time: Date.now() });
  server.prependListener('request', note);
  await page.addInitScript(() => {
    new MutationObserver(() => {
      if (document.querySelector('.counts-axes')) globalThis.shownAt ??= Date.now();
    }).observe(document, { subtree: true, childList: true });
  });
  await page.goto(url);
  await page.waitForSelector('.counts-example [data-dart]', { state: 'attached' });
  server.off('request', note);

  const kilobytes = async (some) => {
    let bytes = 0;
    for (const path of new Set(some.map((request) => request.url))) {
      const response = await page.request.get(new URL(path, url).href);
      bytes += gzipSync(await response.body()).length;
    }
    return bytes / 1000;
  };
  const shownAt = await page.evaluate(() => globalThis.shownAt);
  const first = await kilobytes(requests.filter(({ time }) => time <= shownAt));
  const all = await kilobytes(requests);
  return { first, picture: all - first };
}
