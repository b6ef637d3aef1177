// A lecturer's own sets: the whole round, work that must not be lost, and text from someone else.
import { readFileSync } from 'node:fs';

import { button, copied, inspect, open } from './support/page.js';
import { SCREENS } from './support/screens.js';
import { choose, classLink, fileOf, loadSet, packed, setOf } from './support/sets.js';
import {
  downloaded,
  expect,
  expectAccessible,
  expectInSight,
  settled,
  test,
} from './support/site.js';

const SAMPLES = new URL('../crates/hypermaps-site/tests/site/sets/samples/', import.meta.url);
const sample = (name) => readFileSync(new URL(name, SAMPLES), 'utf8').trim();

const SUBJECT = { hypermap: { R: [2, 3, 1, 4], L: [2, 1, 4, 3] } };
const problem = (ask, words) => ({ words, content: { type: 'hypermap', ask, subject: SUBJECT } });
const slide = (view, words) => ({ words, content: { type: 'slide', view } });

const field = (scope, name) => scope.getByRole('textbox', { name, exact: true });
const link = (page, name) => page.getByRole('link', { name, exact: true });
const items = (page) => page.locator('.set-item');
const toast = (page) => page.locator('.set-toast');

async function answer(page, name, text, expected) {
  await field(page, name).fill(text);
  await button(page, 'Check').click();
  await expect(page.getByText(expected)).toBeVisible();
}

async function expectWords(page, words) {
  const values = () =>
    items(page)
      .locator('textarea')
      .evaluateAll((all) => all.map(({ value }) => value));
  await expect.poll(values).toEqual(words);
}

async function drop(page, texts) {
  const dataTransfer = await page.evaluateHandle((texts) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(texts)) transfer.items.add(new File([text], name));
    return transfer;
  }, texts);
  await page.locator('main h1').dispatchEvent('drop', { dataTransfer });
}

test('the whole round: write a set, answer it on a phone, hand in, and mark', async ({
  page,
  browser,
}) => {
  await inspect(page, { text: 'R = (a b c)(d e), L = (a d)(b e c)' });
  await button(page, 'Add to my set').click();
  await expect(toast(page)).toContainText('1 item');
  await open(page, 'gallery?kind=sensed&genus=1&darts=3');
  await button(page, 'Add to my set').click();
  await expect(toast(page)).toContainText('2 items');
  await open(page, 'counts?kind=rooted&genus=0&darts=4&vertices=2&hyperedges=2');
  await button(page, 'Add to my set').click();
  await link(page, 'Open my set').click();
  await field(page, 'Title').fill('Week 3');
  await field(items(page).first(), 'Your own words').fill('Here $\\varphi = RL$.');
  await items(page).nth(1).getByLabel('Question').selectOption('genus');
  await settled(page);
  await expect(page.getByRole('img', { name: 'QR code of the class link' })).toBeVisible();
  await expect(page.getByText('for homework and not for examinations')).toBeVisible();
  const address = await copied(page, 'Copy class link');
  await expectAccessible(page);

  const device = await browser.newContext({ viewport: SCREENS.phone, serviceWorkers: 'block' });
  const phone = await device.newPage();
  await phone.goto(address);
  await expect(phone.locator('.set-words .katex')).toBeVisible();
  await expect(phone.getByText('R = (a,b,c)(d,e)')).toBeVisible();
  await answer(phone, 'Faces', '(a b)', 'L sends a to d');
  await button(phone, 'Next').press('Enter');
  await answer(phone, 'Genus', '1', 'Right.');
  await button(phone, 'Next').press('Enter');
  await answer(phone, 'Count', '56', 'That is the total');
  await phone.reload();
  await expect(field(phone, 'Count')).toHaveValue('56');
  await button(phone, 'Hand in').click();
  await field(phone, 'Your name').fill('=Ada');
  await expectInSight(button(phone, 'Download the file'));
  const { text: file } = await downloaded(phone, () => button(phone, 'Download the file').click());
  await field(phone, 'Your name').fill('Emmy');
  await expect(field(phone, 'Text to paste')).not.toHaveValue('');
  const text = await field(phone, 'Text to paste').inputValue();
  await device.close();

  const other = JSON.stringify({ ...JSON.parse(file), set: 'other', title: 'Week 2' });
  await drop(page, {
    'a.json': file,
    'b.json': file,
    'c.json': other,
    'd.json': file.slice(0, 50),
  });
  await expect(page.locator('.set-remarks li')).toHaveText([
    /b\.json.*second hand-in from =Ada/,
    /c\.json.*another set, “Week 2”/,
    /d\.json.*damaged/,
  ]);
  await field(page, 'Pasted hand-ins').fill(`Here is mine: ${text}`);
  await button(page, 'Mark the text').click();
  await page.reload();
  await expect(page.locator('.set-marks tbody tr')).toHaveText(['=Ada1✗✓✗', 'Emmy1✗✓✗']);
  await expect(page.locator('.set-mistakes li').last()).toContainText('2 students, as in 56');
  const csv = await downloaded(page, () => button(page, 'Download CSV').click());
  expect(csv.text).toContain('\n"\'=Ada",1,0,1,0\n"Emmy",1,0,1,0\n');
  const xlsx = await downloaded(page, () => button(page, 'Download xlsx').click());
  expect([xlsx.name, xlsx.text.slice(0, 2)]).toEqual(['week-3-marks.xlsx', 'PK']);
  await expectAccessible(page);
});

test('items are moved, removed and brought back, and a file never replaces a set', async ({
  page,
}) => {
  const set = setOf([problem('faces', 'A'), problem('genus', 'B'), slide('series', 'C')]);
  await loadSet(page, set);
  await button(items(page).last(), 'Move up').click();
  await expectWords(page, ['A', 'C', 'B']);
  await button(items(page).first(), 'Remove').press('Enter');
  await expectWords(page, ['C', 'B']);
  await button(page, 'Undo').click();
  await page.reload();
  await expectWords(page, ['A', 'C', 'B']);

  await items(page).first().getByLabel('Question').selectOption('isomorphic');
  await expect(items(page).first()).toContainText('Choose the second');
  await button(page, 'A renumbered copy').click();
  await expect(items(page).first()).toContainText('They are isomorphic');
  await settled(page);
  const saved = await downloaded(page, () => button(page, 'Save as a file').click());
  expect(JSON.parse(saved.text).items.map(({ words }) => words)).toEqual(['A', 'C', 'B']);

  await choose(page, 'Load a set', fileOf('old.json', set));
  await expectWords(page, ['A', 'B', 'C']);
  await button(page, 'Sets').click();
  await button(page, 'Remove this set').click();
  await expectWords(page, ['A', 'C', 'B']);
  await button(page, 'Undo').click();
  await expectWords(page, ['A', 'B', 'C']);
});

test('two tabs that change one set at the same moment both keep their changes', async ({
  page,
  context,
}) => {
  await loadSet(page, setOf([problem('faces', 'A'), problem('genus', 'B')]));
  const second = await context.newPage();
  // This tab never hears of the other's changes.
  await second.addInitScript(() =>
    addEventListener('storage', (event) => event.stopImmediatePropagation()),
  );
  await second.goto(page.url());
  await expectWords(second, ['A', 'B']);
  await field(items(page).first(), 'Your own words').fill('First tab');
  await field(items(second).last(), 'Your own words').fill('Second tab');
  await Promise.all(
    [page, second].map((tab) => button(tab, 'Add ready-made problems').press('Enter')),
  );
  await expectWords(page, ['First tab', 'Second tab', '', '']);
});

/** If this fails, mend the code: lecturers' browsers hold such records. */
test('a set that was stored in the first layout opens', async ({ page }) => {
  const records = {
    'set/k1/title': 'Week 3',
    'set/k1/i1/content': problem('genus').content,
    'set/k1/i1/words': 'Second',
    'set/k1/i1/position': 2,
    'set/k1/i2/content': slide('series').content,
    'set/k1/i2/words': 'First',
    'set/k1/i2/position': 1,
    'answers/k1/genus/531053c9': { written: ['7'] },
  };
  await page.addInitScript((entries) => {
    for (const [key, value] of entries) {
      localStorage.setItem(`hypermap-explorer.sets.1/${key}`, JSON.stringify(value));
    }
  }, Object.entries(records));
  await open(page, 'learn?my-set=1');
  await expectWords(page, ['First', 'Second']);
  await link(page, 'Try as a student').click();
  await page.getByRole('button', { name: 'Problem 1' }).click();
  await expect(field(page, 'Genus')).toHaveValue('7');
});

test('a cell keeps the degrees that are allowed', async ({ page }) => {
  await open(page, 'counts?family=maps&kind=rooted&genus=0&edges=3&vertices=2&vertex-degrees=3');
  await button(page, 'Add to my set').click();
  await link(page, 'Open my set').click();
  await expect(items(page)).toContainText('and only vertices of degree 3, is 4.');
});

test('with full storage the work goes on, and the page says how to keep it', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await inspect(page, { example: 'cube' });
  await button(page, 'Add to my set').click();
  await expect(toast(page)).toContainText('cannot keep it');
  await button(page, 'Add to my set').click();
  await expect(button(page, 'Add it again')).toBeVisible();
  await link(page, 'Open my set').click();
  await expect(page.getByText('storage is blocked or full')).toBeVisible();
  await expect(items(page)).toHaveCount(1);
  await link(page, 'Try as a student').click();
  await answer(page, 'Genus', '0', 'Right.');
});

test('a clicker steps through a lecture, which fits the projector', async ({ page }) => {
  await open(page, 'counts?genus=1&darts=5&hide=1');
  await button(page, 'Share').click();
  await button(page, 'Add to my set as a slide').click();
  await link(page, 'Open my set').click();
  await expect(page.locator('.set-slide-link')).toHaveAttribute(
    'href',
    '#/counts?genus=1&darts=5&hide=1',
  );

  const set = setOf([
    slide('counts?genus=1&darts=5', 'Guess'),
    problem('genus'),
    slide('learn?lesson=rootings&step=2'),
  ]);
  await open(page, `${classLink(set)}&view=lecture&projector=1`);
  const frame = page.frameLocator('iframe');
  await expect(frame.locator('main')).toContainText('165');
  const steps = page.getByRole('navigation', { name: 'Steps' });
  for (const part of [page.getByText('Guess'), page.locator('.set-slide'), steps])
    await expectInSight(part);
  // The keys now arrive inside the frame.
  await frame.locator('main').focus();
  await page.keyboard.press('PageDown');
  await expect(button(page, 'Show the solution')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expectInSight(page.getByText('the genus is 0'));
  await page.keyboard.press('PageDown');
  await expect(steps).toContainText('3 of 3');
  // A lesson reveals its own answer first.
  await expect(frame.locator('.learn-waiting')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(frame.locator('.learn-waiting')).toHaveCount(0);
  await page.keyboard.press('PageUp');
  await expect(steps).toContainText('2 of 3');
});

test('a stored link opens embedded, prints, and takes a large class', async ({ page }) => {
  const stored = `learn?set=${sample('set-link.txt')}`;
  await open(page, `${stored}&embed=1&step=7`);
  await field(page, 'Vertices').fill('3 1');
  await field(page, 'Hyperedges').fill('2, 2');
  await answer(page, 'Faces', '3', 'left out the faces of degree 1');
  await open(page, `${stored}&sheet=problems`);
  await expect(page.locator('.learn-sheet li')).toHaveCount(11);
  await expect(page.locator('main')).not.toContainText('The faces are');
  await open(page, `${stored}&sheet=answers`);
  await expect(page.locator('.learn-sheet li').first()).toContainText('The faces are (a,c,d)(b)');

  await button(page, 'Copy to my sets').click();
  await expect(items(page)).toHaveCount(11);
  const handIn = JSON.parse(sample('hand-in.json'));
  const names = Array.from({ length: 300 }, (_, place) => `Student ${place}`);
  await drop(
    page,
    Object.fromEntries(names.map((name) => [name, JSON.stringify({ ...handIn, name })])),
  );
  await expect(page.getByRole('heading', { name: '300 students' })).toBeVisible();
});

test('a set too long for a QR code is offered as a file, which a student opens', async ({
  page,
}) => {
  // Powers of 7 hardly compress.
  const noise = (power) => (7n ** BigInt(power)).toString(36);
  await loadSet(page, setOf([3000, 3001, 3002].map((power) => problem('genus', noise(power)))));
  await expect(page.getByText('too long for a QR code')).toBeVisible();
  const { text } = await downloaded(page, () => button(page, 'Save as a file').click());
  await open(page, 'learn');
  await choose(page, 'Open a set that you were given', fileOf('week.json', text));
  await answer(page, 'Genus', '0', 'Right.');
});

test('someone else’s text stays text, and a bad set is refused', async ({ page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  const words = `${markup} $\\href{https://example.org}{x}$ $\\includegraphics{https://example.org/x.png}$ $\\frac{$`;
  const names = ['<b>', '</text>', '&', '\\input'];
  const content = { type: 'hypermap', ask: 'genus', subject: { ...SUBJECT, names }, picture: true };
  await open(page, classLink(setOf([{ words, content }], { title: markup })));
  await expect(page.locator('main h1')).toHaveText(markup);
  await expect(page.locator('.set-words')).toContainText('$\\frac{$');
  await expect(page.locator('.picture-label')).toHaveText(names);
  await expect(page.locator('main img, main b, .set-words a')).toHaveCount(0);

  for (const [address, reason] of [
    [classLink(setOf([slide('//example.org/')])), 'only a view of this site'],
    [classLink(setOf(Array(101).fill(slide('learn')))), 'items of a set is 100'],
    [classLink(setOf([], { version: 2 })), 'later version'],
    [`learn?set=${packed(' '.repeat(5_000_000))}`, '200000 bytes'],
    [classLink(setOf([problem('genus')])).slice(0, -20), 'damaged or cut short'],
  ]) {
    await page.goto(`#/${address}`);
    await expect(page.getByRole('alert')).toContainText(reason);
  }

  await open(page, 'counts?genus=0&darts=31&vertices=2&hyperedges=2');
  await button(page, 'Add to my set').click();
  await expect(toast(page)).toContainText(/Not added.* is 30/);
});

test.describe('with the site stored', () => {
  test.use({ serviceWorkers: 'allow' });

  test('a class link and its slides work offline', async ({ page, context }) => {
    await open(page, 'learn');
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    await context.setOffline(true);
    await page.goto(
      `#/${classLink(setOf([problem('genus', '$g$'), slide('counts?genus=1&darts=5')]))}`,
    );
    await page.reload();
    await expect(page.locator('.katex')).toBeVisible();
    await answer(page, 'Genus', '0', 'Right.');
    await button(page, 'Next').press('Enter');
    await expect(page.frameLocator('iframe').locator('main')).toContainText('165');
  });
});
