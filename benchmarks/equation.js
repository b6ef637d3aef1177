// The equation on the Inspect page: how long a user waits for each form, against the baseline B.
import { execFileSync } from 'node:child_process';

import { buildBaseline } from './lib/baseline.js';
import { duration } from './lib/markdown.js';
import { samples } from './lib/samples.js';
import { targetRow, targetTable } from './lib/targets.js';
import { median } from './lib/timing.js';

const SAMPLES = 9;
const NUMERICAL = '.equation-factor';
const EXACT = '.equation-field';

/** Runs in the page. From a change of link to the frame that shows the form that `selector` finds. */
async function wait([hash, selector]) {
  const start = performance.now();
  location.hash = hash;
  while (!document.querySelector(selector)) {
    const failure = document.querySelector('.inspect-equation .notice.error');
    if (failure) throw new Error(`${hash}: ${failure.textContent}`);
    await new Promise(requestAnimationFrame);
  }
  await new Promise(requestAnimationFrame);
  return (performance.now() - start) / 1000;
}

/**
 * The seconds from opening "Equation" until a form shows. A first opening also fetches the code, the typesetter
 * and the module. A later one follows that of another hypermap, and has no answer cached either.
 */
function waitFor(browser, { R, L }, selector, isFirst) {
  const route = `#/inspect?R=${R}&L=${L}`;
  const before = isFirst ? route : '#/inspect?example=tetrahedron&open=equation';
  return browser.onSite(before, async (page) => {
    if (!isFirst) await page.waitForSelector(EXACT);
    await page.evaluate((hash) => (location.hash = hash), route);
    await page.waitForSelector('.equation-formula', { state: 'detached' });
    await page.waitForSelector('.inspect[data-busy="false"] .inspect-frame svg');
    await page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
    return page.evaluate(wait, [`${route}&open=equation`, selector]);
  });
}

/** One hypermap from each of the largest planar passports of 9 darts, whose orbits are the longest. */
function ofLargestPassports(cli, count) {
  const run = (...args) => execFileSync(cli, args, { encoding: 'utf8', maxBuffer: 1 << 28 });
  const lines = run('list', '--darts', '9', '--genus', '0', '--kind', 'sensed').trim().split('\n');
  const passports = new Map();
  for (const hypermap of lines.map((line) => JSON.parse(line))) {
    const { R, L } = hypermap;
    const faces = L.map((dart) => R[dart - 1]);
    const passport = [R, L, faces].map(cycleType).join('|');
    if (!passports.has(passport)) passports.set(passport, []);
    passports.get(passport).push(hypermap);
  }
  const largest = [...passports.values()].sort((a, b) => b.length - a.length);
  return largest.slice(0, count).map(([first]) => first);
}

function cycleType(images) {
  const lengthFrom = (start) => {
    let length = 1;
    for (let dart = images[start - 1]; dart !== start; dart = images[dart - 1]) length++;
    return length;
  };
  return images.map(lengthFrom).sort().join();
}

export default async function equation({ cli, browser, measure, cpuSeconds }) {
  const direct = buildBaseline();
  const baseline = await measure(9, () => cpuSeconds(direct, ['64']));
  const small = samples(cli, 9, [0], SAMPLES);
  const hardest = ofLargestPassports(cli, SAMPLES);
  const slowest = (times) => Math.max(...times);
  const cases = [
    [
      'Numerical, 30 darts, genus 0, median',
      samples(cli, 30, [0], SAMPLES),
      NUMERICAL,
      median,
      0.1,
    ],
    [
      'Numerical, 30 darts, genus 1, median',
      samples(cli, 30, [1], SAMPLES),
      NUMERICAL,
      median,
      0.1,
    ],
    ['Exact, 9 darts, genus 0, median', small, EXACT, median, 0.1],
    ['Exact, the largest planar passports of 9 darts, slowest', hardest, EXACT, slowest, 2],
  ];

  const tables = [];
  for (const isFirst of [true, false]) {
    const rows = [];
    for (const [work, hypermaps, selector, summary, share] of cases) {
      const times = [];
      for (const hypermap of hypermaps) {
        times.push(await waitFor(browser, hypermap, selector, isFirst));
      }
      const time = summary(times);
      const measured = `${duration(time)}, or ${(time / baseline).toFixed(2)} B`;
      rows.push(targetRow(work, `${share} B`, measured, time <= share * baseline));
    }
    const which = isFirst ? 'for the first time on a page' : 'with its code loaded';
    tables.push(targetTable(`Opening "Equation" ${which}, where B is ${duration(baseline)}`, rows));
  }
  return tables;
}
