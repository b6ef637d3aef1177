// The true shape: the wait for its first picture, the pace of a drag, and how often it is refused.
import { execFileSync } from 'node:child_process';

const SEEDED = 500;

/** For each hypermap, the milliseconds for its first picture and for its modulus, or null if it is refused. */
function openAll(wasm, hypermaps) {
  return hypermaps.map((hypermap) => {
    try {
      const start = performance.now();
      const camera = wasm.openTrueShape({ hypermap });
      wasm.drawTrueShape({ hypermap, camera, gestures: [], options: {}, finish: 'page' });
      const drawn = performance.now();
      wasm.hypermapModulus({ hypermap });
      return { picture: drawn - start, modulus: performance.now() - drawn };
    } catch {
      return null;
    }
  });
}

/** Runs in the page. Holds an arrow key down, and counts the pictures that are put on show in a second. */
async function picturesPerSecond() {
  const SECONDS = 3;
  const canvas = document.querySelector('.picture-movable .picture-canvas');
  let [pictures, shown] = [0, canvas.firstChild];
  for (const start = performance.now(); performance.now() - start < 1000 * SECONDS;) {
    canvas.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
    await new Promise(requestAnimationFrame);
    if (canvas.firstChild !== shown) pictures++;
    shown = canvas.firstChild;
  }
  return pictures / SECONDS;
}

/** Seeded pairs of permutations, grown a dart at a time. Unlike the sampler, this reaches 200 darts. */
function grown(darts, genus, seed) {
  let state = seed;
  const below = (bound) => (state = (48271 * state + 11) % 2147483647) % bound;
  const cycles = (images) => {
    const seen = new Set();
    const isNew = (dart) => {
      if (seen.has(dart)) return false;
      for (; !seen.has(dart); dart = images[dart - 1]) seen.add(dart);
      return true;
    };
    return images.filter(isNew).length;
  };
  let hypermap = { R: [1], L: [1] };
  while (hypermap.R.length < darts) {
    const [dart, leaf] = [hypermap.R.length + 1, below(4)];
    const [R, L] = [hypermap.R, hypermap.L].map((images, side) => {
      const place = side === leaf ? dart - 1 : below(dart - 1);
      return [...images, images[place] ?? dart].with(place, dart);
    });
    const euler = cycles(R) + cycles(L) + cycles(L.map((x) => R[x - 1])) - dart;
    if (euler >= 2 - 2 * genus) hypermap = { R, L };
  }
  return hypermap;
}

function summary(times) {
  const sorted = times.toSorted((a, b) => a - b);
  return [sorted[sorted.length >> 1], sorted.at(-1)].map((ms) => ms.toFixed(0));
}

export default async function ({ cli, browser, explore }) {
  const family = (count, darts, genus) =>
    Array.from({ length: count }, (_, k) => grown(darts(k), genus(k), k + 1));
  const { R, L } = JSON.parse(
    execFileSync(cli, ['inspect', '--example', 'klein-quartic', '--format', 'json']),
  );
  const waits = [];
  for (const [label, hypermaps, isTorus] of [
    [
      `6 to 55 darts, genus 0 to 6`,
      family(
        SEEDED,
        (k) => 6 + (k % 50),
        (k) => k % 7,
      ),
    ],
    [
      '30 darts, genus 1',
      family(
        20,
        () => 30,
        () => 1,
      ),
      true,
    ],
    [
      '200 darts, genus 1',
      family(
        5,
        () => 200,
        () => 1,
      ),
      true,
    ],
    [
      '200 darts, genus 0 to 90',
      family(
        10,
        () => 200,
        (k) => 10 * k,
      ),
    ],
    ['The Klein quartic, 168 darts', [{ R, L }]],
  ]) {
    const drawn = (await explore(openAll, hypermaps)).filter(Boolean);
    const modulus = isTorus ? summary(drawn.map(({ modulus }) => modulus))[0] : '';
    waits.push([
      label,
      hypermaps.length,
      hypermaps.length - drawn.length,
      ...summary(drawn.map(({ picture }) => picture)),
      modulus,
    ]);
  }
  const paces = [];
  for (const example of ['dodecahedron', 'fano-plane', 'klein-quartic']) {
    const pace = await browser.onSite(
      `#/inspect?example=${example}&view=true-shape`,
      async (page) => {
        await page.locator('.picture-movable [data-dart]').first().waitFor({ state: 'attached' });
        return page.evaluate(picturesPerSecond);
      },
    );
    paces.push([example, pace.toFixed(0)]);
  }
  return [
    {
      title: 'The true shape in the browser: geometry, check, labels and SVG',
      columns: [
        'Hypermaps',
        'Pictures',
        'Refused',
        'Median, ms',
        'Slowest, ms',
        'Median for τ and j, ms',
      ],
      rows: waits,
    },
    {
      title: 'Moving through the true shape on the Inspect page',
      columns: ['Example', 'Pictures a second'],
      rows: paces,
    },
  ];
}
