// The true shape: the wait for its first picture, the pace of a drag, and how often it is refused.
import { median, medianAndSlowest } from './lib/timing.js';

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

/** Runs in the page. The milliseconds from a click on the switch until the picture has been painted. */
async function waitAfterChoosing(radio) {
  const start = performance.now();
  radio.click();
  while (!document.querySelector('.picture-movable [data-dart]')) {
    await new Promise(requestAnimationFrame);
  }
  await new Promise(requestAnimationFrame);
  return performance.now() - start;
}

/** Runs in the page. Holds an arrow key down, and counts the pictures that are put on show in a second. */
async function picturesPerSecond() {
  const SECONDS = 3;
  const canvas = document.querySelector('.picture-movable .picture-canvas');
  let pictures = 0;
  let shown = canvas.firstChild;
  const start = performance.now();
  while (performance.now() - start < 1000 * SECONDS) {
    canvas.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
    await new Promise(requestAnimationFrame);
    if (canvas.firstChild !== shown) pictures++;
    shown = canvas.firstChild;
  }
  return pictures / SECONDS;
}

/** A linear congruential generator, which gives whole numbers below a bound. */
function seededRandom(seed) {
  let state = seed;
  return (bound) => {
    state = (48271 * state + 11) % 2147483647;
    return state % bound;
  };
}

function cycleCount(images) {
  const seen = new Set();
  let cycles = 0;
  for (const start of images) {
    if (seen.has(start)) continue;
    cycles++;
    for (let dart = start; !seen.has(dart); dart = images[dart - 1]) seen.add(dart);
  }
  return cycles;
}

/** A permutation with one more dart, which is a cycle by itself or else follows a random dart. */
function withNewDart(images, isAlone, randomBelow) {
  const dart = images.length + 1;
  if (isAlone) return [...images, dart];
  const place = randomBelow(images.length);
  return [...images.with(place, dart), images[place]];
}

/** Seeded pairs of permutations, grown a dart at a time. Unlike the sampler, this reaches 200 darts. */
function grown(darts, genus, seed) {
  const randomBelow = seededRandom(seed);
  let hypermap = { R: [1], L: [1] };
  while (hypermap.R.length < darts) {
    // One dart in four gets a new vertex, and one in four a new hyperedge.
    const choice = randomBelow(4);
    const R = withNewDart(hypermap.R, choice === 0, randomBelow);
    const L = withNewDart(hypermap.L, choice === 1, randomBelow);
    const faces = L.map((dart) => R[dart - 1]);
    const euler = cycleCount(R) + cycleCount(L) + cycleCount(faces) - R.length;
    if (euler >= 2 - 2 * genus) hypermap = { R, L };
  }
  return hypermap;
}

/** Seeded hypermaps, with their darts and their highest genus as functions of the seed. */
const FAMILIES = [
  {
    label: '6 to 55 darts, genus 0 to 6',
    count: 500,
    darts: (k) => 6 + (k % 50),
    genus: (k) => k % 7,
  },
  { label: '30 darts, genus 1', count: 20, darts: () => 30, genus: () => 1, isTorus: true },
  { label: '200 darts, genus 1', count: 5, darts: () => 200, genus: () => 1, isTorus: true },
  { label: '200 darts, any genus', count: 10, darts: () => 200, genus: (k) => 10 * k },
];

async function familyRow(explore, { label, count, darts, genus, isTorus }) {
  const hypermaps = Array.from({ length: count }, (_, k) => grown(darts(k), genus(k), k + 1));
  const drawn = (await explore(openAll, hypermaps)).filter(Boolean);
  const modulus = isTorus ? median(drawn.map(({ modulus }) => modulus)).toFixed(0) : '';
  const times = medianAndSlowest(drawn.map(({ picture }) => picture));
  return [label, count, count - drawn.length, ...times, modulus];
}

function pageRow(browser, [label, query]) {
  return browser.onSite(`#/inspect?${query}&view=flat`, async (page) => {
    await page.locator('.inspect-frame [data-dart]').first().waitFor({ state: 'attached' });
    const wait = await page.getByRole('radio', { name: 'True shape' }).evaluate(waitAfterChoosing);
    const pace = await page.evaluate(picturesPerSecond);
    return [label, wait.toFixed(0), pace.toFixed(0)];
  });
}

export default async function trueShape({ browser, explore }) {
  const seeded = (darts, genus) => String(new URLSearchParams(grown(darts, genus, 1)));
  const onPage = [];
  const inCore = [];
  for (const subject of [
    ['The dodecahedron', 'example=dodecahedron'],
    ['The Fano plane', 'example=fano-plane'],
    ['The Klein quartic', 'example=klein-quartic'],
    ['30 darts, genus 2', seeded(30, 2)],
    ['200 darts, genus 6', seeded(200, 6)],
  ]) {
    onPage.push(await pageRow(browser, subject));
  }
  for (const family of FAMILIES) inCore.push(await familyRow(explore, family));
  return [
    {
      title: 'The true shape on the Inspect page, with its code and its worker still to load',
      columns: ['Hypermap', 'From the switch to the picture, ms', 'Pictures a second while moving'],
      rows: onPage,
    },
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
      rows: inCore,
    },
  ];
}
