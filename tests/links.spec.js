import fc from 'fast-check';

import { expect, settled, test } from './support/site.js';

/** Links that users may have kept. Each must go on opening the same thing, with no complaint. */
const LINKS = {
  'counts?kind=sensed&genus=2&darts=14&vertices=3&hyperedges=4&view=table': '1173398706',
  'counts?family=maps&kind=rooted&genus=1&edges=4&vertices=2': '167rooted maps',
  'counts?genus=2&darts=14&view=total&projector=1&embed=1': '206254571236',
  'counts?genus=0&darts=9&faces=1': '4862',
  'counts?genus=0&darts=6&vertex-degrees=1,3&hyperedge-degrees=1,2&face-degrees=1..5&open=degrees':
    'faces of degree 1 to 5',
  'counts?genus=0&darts=6&vertices=3&faces=1&chosen-vertices=3,2,1&chosen-hyperedges=2,2,1,1&open=by-degrees':
    '3. Face degrees',
  'counts?genus=0&darts=4&vertices=2&hyperedges=3&open=why,root-degree,sequence&grows=hyperedges&last=9':
    'with 2 vertices and 1 face, by darts',
  'counts?kind=unsensed&genus=0&darts=6': '240 unsensed hypermaps',
  'counts?family=maps&kind=unsensed&genus=1&edges=4': '40 unsensed maps',
  'gallery?kind=sensed&genus=0&darts=5&only=reflexible': '1 of 54',
  'gallery?kind=sensed&genus=0&darts=5&only=chiral': '6 of 6',
  'gallery?kind=sensed&genus=1&darts=6&vertices=2&hyperedges=2&position=5': '5 of',
  'gallery?family=maps&kind=sensed&genus=1&edges=4': '46 sensed maps',
  'gallery?kind=rooted&genus=1&darts=8&seed=7': '131307',
  'gallery?passport=7|3,3,1|2^2+1^3': '2 of 2',
  'gallery?kind=rooted&darts=7&vertex-degrees=1,3&hyperedge-degrees=1,2&face-degrees=1..7':
    '1 of 42',
  'gallery?darts=5&group-order=5&automorphisms=5': '6 of 6',
  'gallery?passport=4^2+1^3|2^4+1^3|11&group-by=monodromy': 'of order 7920',
  'gallery?passport=3,2,1|2,2,1,1|6&group-by=galois': 'Orbit of 3',
  'inspect?R=2,3,1&L=2,1,3&root=1&style=regions&outer=2&labels=0&edit=1': 'Order 6',
  'inspect?text=(2,3,1),(2,1,3)&reading=images&compare=(1,2,3),(2,3)': 'They are isomorphic',
  'inspect?R=2,3,1&L=2,1,3&vertex-colour=black&edit=1': 'Order 6',
  'inspect?example=fano-tree': '168',
  'inspect?example=cube&zoom=2,300,300&pick=face:3&walk=2&open=automorphisms,export&automorphism=3':
    'Download R and L as GAP',
  'inspect?R=2,3,4,1&L=3,4,1,2&view=surface&turn=0,0,0,1': 'Drag to turn',
  'inspect?R=2,3,4,1&L=3,4,1,2&view=true-shape': 'Drag to move',
  'inspect?R=2,3,4,1&L=3,4,1,2&view=surface': 'Drag to turn',
  'inspect?example=cube&view=plane&outer=2&window=4,250,300': 'Face at ∞',

  'inspect?example=fano-tree&open=equation,formula&form=numerical&digits=40&factor=1&formula-format=gp':
    'Download β as GP',
  'inspect?text=x^3&reading=function': 'Order 3',
  'series?genus=2&parameter=tau&darts=30': 'Closed form for genus 2',
  'series?genus=2&parameter=pqr&basis=expanded&open=growth,genera': 'Closed form for genus 2',
  'series?view=vertices&object=hypermaps&genus=2&darts=7&faces=1&hyperedges=2&root=4&degrees=3':
    '156',
  'series?view=equations&genus=1&roots=2&order=6': 'Both sides were expanded to order 6, and agree',
  'learn?lesson=surfaces&step=2': 'Step 2 of',
  'learn?lesson=surfaces&step=7': 'The sides belong to the picture',
  'learn?exercise=genus&level=medium&seed=1&problem=3': 'Find the genus',
  'learn?my-set=1&view=marks': 'Choose hand-ins',
  'learn?sheet=answers&level=easy&seed=1': 'Answer key',
};

const COMPLAINTS = '.notice.warning, .notice.error';

for (const [link, text] of Object.entries(LINKS)) {
  test(`#/${link}`, async ({ page }) => {
    await page.goto(`#/${link}`);
    await expect(page.locator('main')).toContainText(text, { ignoreCase: true });
    await settled(page);
    await expect(page.locator(COMPLAINTS)).toHaveCount(0);
  });
}

const upTo = (max, min = 1) => fc.integer({ min, max });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const kind = fc.constantFrom('rooted', 'sensed', 'unsensed');
const cell = { genus: upTo(2, 0), vertices: upTo(3), hyperedges: upTo(3) };
const family = fc.constant('maps');

function queryOf(params) {
  const given = Object.entries(params).filter(([, value]) => value !== undefined);
  return String(new URLSearchParams(given));
}

/** Three queries, with a seeded random value for each parameter. */
function seeded(params, constraints) {
  return fc.sample(fc.record(params, constraints), { seed: 1, numRuns: 3 }).map(queryOf);
}

/** For each page, the links at the edge of what another page shows, and then seeded ones. */
const STATES = {
  counts: [
    'family=maps&genus=24&edges=50&vertices=1',
    'family=maps&genus=27&edges=55',
    'family=maps&genus=30&edges=60&vertices=1',
    'family=maps&genus=50&edges=100&vertices=1',
    'genus=49&darts=100&vertices=1&hyperedges=1',
    ...seeded({ kind, ...cell, darts: upTo(30, 11) }),
    ...seeded({ family, kind, genus: cell.genus, edges: upTo(20, 7), vertices: maybe(upTo(3)) }),
  ],
  gallery: [
    'genus=1&darts=8&vertices=2',
    'genus=1&darts=8&hyperedges=2',
    'genus=60&darts=9',
    'genus=2&darts=6&vertices=3&hyperedges=3',
    'family=maps&genus=31&edges=4',
    ...seeded({ kind, ...cell, darts: upTo(12) }, { requiredKeys: ['genus', 'darts'] }),
    ...seeded({ family, kind, genus: cell.genus, edges: upTo(6), vertices: maybe(upTo(8)) }),
  ],
  inspect: ['example=fano-tree&root=1', 'example=klein-quartic', 'R=1&L=1'],
  series: ['genus=40', 'genus=3&parameter=pqr'],
};

/** The number that a page is about: the length of a list, or the count of a cell or a grid. */
function numberOnShow() {
  const places = ['.gallery-summary h2', '.counts-number', '.counts-part.muted', '.counts-total'];
  const place = places.map((place) => document.querySelector(place)).find(Boolean);
  return /\d+/.exec(place?.textContent ?? '')?.[0];
}

/** The first link to each other page. */
async function linksOut(page, from) {
  const links = await page
    .locator(`main a[href^="#/"]:not([href^="#/${from}"])`)
    .evaluateAll((all) => all.map((link) => ({ hash: link.hash, text: link.textContent })));
  const firstByPage = new Map();
  for (const link of links) {
    const [to] = link.hash.split('?');
    if (!firstByPage.has(to)) firstByPage.set(to, link);
  }
  return [...firstByPage.values()];
}

for (const [from, states] of Object.entries(STATES)) {
  test(`the links from the ${from} page open without complaint, on the same number`, async ({
    page,
  }) => {
    test.slow();
    const open = async (hash) => {
      await page.evaluate((hash) => (location.hash = hash), hash);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      await expect(page.locator('.task-progress, main > [aria-busy="true"]')).toHaveCount(0);
      await expect(page.locator('.counts-selection[aria-busy="true"]')).toHaveCount(0);
      await expect(page.locator(COMPLAINTS), hash).toHaveCount(0);
      return page.evaluate(numberOnShow);
    };
    let followed = 0;
    for (const state of states) {
      await page.goto('about:blank');
      await page.goto(`#/${from}?${state}`);
      await settled(page);
      const number = await page.evaluate(numberOnShow);
      for (const { hash, text } of await linksOut(page, from)) {
        const there = await open(hash);
        if (number && there && !text.includes('whole grid')) expect(there, hash).toBe(number);
        followed++;
      }
    }
    expect(followed).toBeGreaterThanOrEqual(states.length - 2);
  });
}

test('a term with more distinguished vertices than the calculator takes is no link', async ({
  page,
}) => {
  const numbers = 'genus=1&darts=9&faces=1&hyperedges=1&root=3&degrees=1,1,1,1,1,1';
  await page.goto(`#/series?view=vertices&${numbers}`);
  const handles = page.getByRole('group', { name: 'Case 1b' });
  await handles.locator('summary').click();
  await expect(handles.getByRole('listitem')).toHaveCount(1);
  await expect(handles.getByRole('link')).toHaveCount(0);
});
