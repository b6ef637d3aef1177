// Each exercise is solved here from what the page shows, by arithmetic that shares nothing with the core.
import { button, copied, open } from './support/page.js';
import { downloaded, expect, expectAccessible, test } from './support/site.js';

const STORE = 'hypermap-explorer.progress';

const written = (cycles) => cycles.map((cycle) => `(${cycle.join(' ')})`).join('');

function permutation(text) {
  const images = new Map();
  for (const [, cycle] of text.matchAll(/\((.*?)\)/g)) {
    const darts = cycle.split(',').map(Number);
    darts.forEach((dart, place) => images.set(dart, darts[(place + 1) % darts.length]));
  }
  return images;
}

/** R and L of each hypermap on show. */
async function given(page) {
  const captions = await page.locator('.learn-given figcaption').allTextContents();
  return captions.map((caption) => caption.split('L =').map(permutation));
}

function cycles(images) {
  const left = new Set(images.keys());
  const found = [];
  for (const start of images.keys()) {
    const cycle = [];
    for (let dart = start; left.has(dart); dart = images.get(dart)) {
      left.delete(dart);
      cycle.push(dart);
    }
    if (cycle.length > 0) found.push(cycle);
  }
  return found;
}

const product = (second, first) => new Map([...first].map(([x, y]) => [x, second.get(y)]));

/** For each root, a text that is equal exactly for isomorphic rooted hypermaps. */
function rootings([R, L]) {
  return [...R.keys()].map((root) => {
    const order = new Set([root]);
    for (const dart of order) order.add(R.get(dart)).add(L.get(dart));
    const darts = [...order];
    return darts.map((x) => [darts.indexOf(R.get(x)), darts.indexOf(L.get(x))]).join(';');
  });
}

async function answer(page, fields, expected) {
  for (const [name, text] of Object.entries(fields)) {
    await page.getByRole('textbox', { name, exact: true }).fill(String(text));
  }
  await button(page, 'Check').click();
  await expect(page.getByText(expected)).toBeVisible();
}

async function solveGenus(page) {
  const [[R, L]] = await given(page);
  const count = [R, L, product(R, L)].flatMap(cycles).length;
  await answer(page, { Genus: (R.size + 2 - count) / 2 }, 'Right.');
}

test('find the faces', async ({ page }) => {
  await open(page, 'learn?exercise=faces&level=hard&seed=5');
  const [[R, L]] = await given(page);
  await answer(page, { Faces: '(1,1)' }, 'That could not be read.');
  await answer(page, { Faces: written(cycles(product(L, R))) }, 'You applied R first');
  await answer(page, { Faces: written(cycles(product(R, L)).reverse()) }, 'Right.');
  await expectAccessible(page);
});

test('find the genus, and keep the progress, in the browser and as a file', async ({ page }) => {
  await open(page, 'learn?exercise=genus&level=medium&seed=5');
  await answer(page, { Genus: 9 }, 'no face at all');
  await solveGenus(page);
  await button(page, 'Next problem').click();
  await expect(page.getByRole('heading', { name: 'Problem 2' })).toBeFocused();
  await page.reload();
  await expect(button(page, 'Problem 1, solved')).toBeVisible();
  await page.getByRole('link', { name: 'All lessons and exercises' }).click();
  await expect(page.getByRole('link', { name: /genus: Medium 1 solved/ })).toBeVisible();
  await expectAccessible(page);
  const saved = await downloaded(page, () => button(page, 'Save progress').click());
  await button(page, 'Start over').click();
  await page.getByRole('button', { name: 'Forget all my progress' }).click();
  await expect(page.getByRole('link', { name: /solved/ })).toHaveCount(0);

  const load = (buffer) =>
    page
      .locator('[type="file"]')
      .setInputFiles({ name: saved.name, mimeType: 'text/plain', buffer });
  await load(saved.bytes);
  await expect(page.getByText('Loaded 0 finished lessons and 1 solved problem.')).toBeVisible();
  await load(saved.bytes.subarray(0, 20));
  await expect(page.getByRole('alert')).toContainText(saved.name);
  await page.reload();
  await expect(page.getByRole('link', { name: /genus: Medium 1 solved/ })).toBeVisible();
});

test('read R and L from the picture in words', async ({ page }) => {
  await open(page, 'learn?exercise=read&level=medium&seed=5');
  await page.getByText('The picture in words').click();
  const clockwise = async (colour) =>
    (await page.getByText(`A ${colour} node has`).allTextContents()).map((line) =>
      [...line.matchAll(/dart (\d+) at (\d+)/g)].sort((a, b) => a[2] - b[2]).map(([, x]) => x),
    );
  const R = await clockwise('white');
  const L = await clockwise('black');
  await answer(page, { R: written(R), L: written(L) }, 'You read the nodes clockwise');
  for (const cycle of [...R, ...L]) cycle.reverse();
  await answer(page, { R: written(R), L: written(L) }, 'Right.');
  await expectAccessible(page);
});

test('are these two isomorphic?', async ({ page }) => {
  await open(page, 'learn?exercise=isomorphic&level=hard&seed=5');
  for (let problem = 1; problem <= 3; problem++) {
    await expect(page.getByRole('heading', { name: `Problem ${problem}` })).toBeVisible();
    const [first, second] = (await given(page)).map(rootings);
    const same = first.includes(second[0]);
    await button(page, same ? 'No' : 'Yes').click();
    await expect(page.getByText(same ? 'two numberings' : /degree|reversed/).last()).toBeVisible();
    await expect(page.getByText('Not yet.')).toBeVisible();
    await button(page, same ? 'Yes' : 'No').click();
    await button(page, 'Next problem').click();
  }
});

test('how many rootings, where a solution that was shown earns no tick', async ({ page }) => {
  await open(page, 'learn?exercise=rootings&level=hard&seed=5');
  const count = new Set(rootings((await given(page))[0])).size;
  await answer(page, { Rootings: 13 }, '13 does not');
  await expect(page.getByText('It then earns no tick.')).toBeVisible();
  await button(page, 'Show the solution').click();
  await expect(page.getByText(`= ${count} rooting`)).toBeVisible();
  await page.reload();
  await answer(page, { Rootings: count }, 'Right. It earns no tick, because you saw the solution');
  await expect(button(page, 'Problem 1')).toBeVisible();
});

test('build one with these numbers', async ({ page }) => {
  await open(page, 'learn?exercise=build&level=easy&seed=5');
  const question = await page.locator('.learn-question').textContent();
  const [darts, vertices, hyperedges] = question.match(/\d+/g).map(Number);
  const node = (colour) => page.getByRole('button', { name: `${colour} node (1` });
  await answer(page, {}, 'Yours has 1 ');
  for (let dart = 2; dart <= darts; dart++) {
    await node(dart <= vertices ? 'Black' : 'White').click();
    if (dart < vertices + hyperedges) await page.getByText('Dart to a new').click();
    else await node('Black').click();
    await expect(button(page, `Dart ${dart}`)).toBeVisible();
  }
  await answer(page, {}, 'Right.');
  await expectAccessible(page);
});

test('hints lead out of a hypermap that no move can bring to the genus', async ({ page }) => {
  await open(page, 'learn?exercise=build&level=medium&seed=1&problem=4');
  const node = (colour, cycle) => button(page, `${colour} node ${cycle}`);
  const nodeOf = (colour, dart) =>
    page.getByRole('button', { name: new RegExp(`^${colour} node .*\\b${dart}\\b`) });
  async function edit(first, second) {
    const before = await page.locator('.editor-parts').textContent();
    await first.click();
    await second.click();
    await expect(page.locator('.editor-parts')).not.toHaveText(before);
  }
  const toNew = page.getByText('Dart to a new');
  await edit(nodeOf('White', 1), nodeOf('Black', 1));
  await edit(nodeOf('Black', 1), toNew);
  await edit(nodeOf('White', 3), toNew);
  await edit(nodeOf('White', 3), nodeOf('Black', 4));
  await edit(nodeOf('White', 1), toNew);

  const feedback = page.locator('.learn-reply .notice');
  await answer(page, {}, 'Yours has genus 0, not 1. The nodes must be joined differently.');
  for (let hints = 0; (await feedback.textContent()).startsWith('Not yet'); hints++) {
    expect(hints).toBeLessThan(8);
    const hint = await feedback.textContent();
    const [, verb, dart, around] = /(Remove|Move) dart (\d+)(?: at its (\w+))?/.exec(hint) ?? [];
    const hintedNode = (colour) => {
      const cycle = new RegExp(`the ${colour.toLowerCase()} node (\\(.*?\\))`).exec(hint)?.[1];
      return cycle && node(colour, cycle);
    };
    const white = hintedNode('White');
    const black = hintedNode('Black');
    if (verb) {
      await edit(button(page, `Dart ${dart}`), button(page, around ? `Move at ${around}` : verb));
    } else {
      await edit(white ?? black, white && black ? black : toNew);
    }
    await answer(page, {}, /Not yet\.|Right\./);
  }
  await expect(button(page, 'Problem 4, solved')).toBeVisible();
});

test('an empty L is right where L is the identity, and only there', async ({ page }) => {
  await open(page, 'learn?exercise=read&level=easy&seed=24');
  await answer(page, {}, 'Nothing is written yet.');
  await answer(page, { R: '(1,3,2,4)' }, 'Right.');
  await button(page, 'Next problem').click();
  await answer(page, { R: '(1,2)' }, 'Not yet.');
});

test('an answer in the making outlasts another problem, another page, Back and a reload', async ({
  page,
}) => {
  const R = page.getByRole('textbox', { name: 'R', exact: true });
  const L = page.getByRole('textbox', { name: 'L', exact: true });
  await open(page, 'learn?exercise=read&seed=5');
  await R.fill('(1,2');
  await L.fill('(3');
  await button(page, 'Problem 2').click();
  await expect(R).toHaveValue('');
  await answer(page, { R: '(1)' }, 'Not yet.');
  await button(page, 'Problem 1').click();
  await expect(R).toHaveValue('(1,2');

  await open(page, 'learn?exercise=build&seed=5');
  await button(page, 'White node (1)').click();
  await page.getByText('Dart to a new').click();
  const built = button(page, 'White node (1,2)');
  await expect(built).toBeVisible();
  await button(page, 'Problem 2').click();
  await expect(button(page, 'White node (1)')).toBeVisible();
  await page.goBack();
  await expect(built).toBeVisible();
  await page.getByRole('link', { name: 'Series' }).click();
  await page.reload();
  await page.goBack();
  await expect(built).toBeVisible();

  await open(page, 'learn?exercise=read&seed=5');
  await expect(L).toHaveValue('(3');
  await button(page, 'Problem 2').click();
  await expect(page.getByText('Not yet.')).toBeVisible();
  await expect(button(page, 'Show the solution')).toBeVisible();
});

test('two tabs share their ticks, and either saves the work of both', async ({ page, context }) => {
  const other = await context.newPage();
  await open(page, 'learn?exercise=genus');
  await open(other, 'learn?exercise=genus&problem=2');
  await solveGenus(page);
  await expect(button(other, 'Problem 1, solved')).toBeVisible();
  await page.getByRole('link', { name: 'All lessons and exercises' }).click();
  await solveGenus(other);
  await open(other, 'learn?lesson=darts&step=6');
  await expect(page.getByRole('link', { name: /genus: Easy 2 solved/ })).toBeVisible();
  await expect(page.getByText('Finished')).toBeVisible();
  const saved = await downloaded(page, () => button(page, 'Save progress').click());
  const solved = ['genus/easy/1/1', 'genus/easy/1/2'];
  expect(JSON.parse(saved.text)).toEqual({ version: 1, lessons: ['darts'], solved });

  // As a tab does that saves at the same moment as this one, and so has not seen its work.
  const late = JSON.stringify({ version: 1, lessons: ['faces'], solved: [] });
  await other.evaluate(([key, text]) => localStorage.setItem(key, text), [STORE, late]);
  const stored = () => other.evaluate((key) => JSON.parse(localStorage.getItem(key)), STORE);
  await expect.poll(stored).toEqual({ version: 1, lessons: ['faces', 'darts'], solved });

  await open(other, 'learn');
  await button(page, 'Start over').click();
  await page.getByRole('button', { name: 'Forget all my progress' }).click();
  await expect(button(other, 'Save progress')).toBeDisabled();
  expect(await stored()).toEqual({ version: 1, lessons: [], solved: [] });
});

test('loading progress counts only the lessons and problems that there are', async ({ page }) => {
  await open(page, 'learn');
  const lessons = ['darts', 'darts', 'knots'];
  const solved = ['genus/easy/1/5', 'genus/easy/1/6', 'genus/easy/x/1', 'genus/fiendish/1/1'];
  const buffer = Buffer.from(JSON.stringify({ version: 1, lessons, solved }));
  const file = { name: 'progress.json', mimeType: 'text/plain', buffer };
  await page.locator('[type="file"]').setInputFiles(file);
  await expect(
    page.getByText('Loaded 1 finished lesson and 1 solved problem. Left out 4 other items'),
  ).toBeVisible();
  await expect(page.getByRole('link', { name: /genus: Easy 1 solved/ })).toBeVisible();
});

test('the class link gives another browser the same problems', async ({ page, browser }) => {
  await open(page, 'learn?exercise=faces&level=easy&seed=1&projector=1');
  await expect(page.getByText('R = (1,4,3,2,5)')).toBeVisible();
  await button(page, 'New problems').click();
  await expect(page.getByText(/^Set (?!1$)/)).toBeVisible();
  const link = await copied(page, 'Copy class link');
  expect(link).not.toContain('projector');
  const student = await browser.newPage();
  await student.goto(link);
  await expect(student.locator('.learn-given figcaption')).toBeVisible();
  expect(await given(student)).toEqual(await given(page));
  await student.close();
});

test('the worksheet prints without answers, and its key is a sheet apart', async ({ page }) => {
  await open(page, 'learn?sheet=problems&level=medium&seed=5');
  const items = page.locator('.learn-sheet li');
  await expect(items).toHaveCount(12);
  await expect(page.locator('main')).not.toContainText(/The faces are|One answer is/);
  const [R, L] = (await given(page))[0];
  await expectAccessible(page);
  await expect(button(page, 'Print worksheet')).toBeVisible();
  await page.getByRole('radio', { name: 'Answer key' }).check();
  await expect(button(page, 'Print answer key')).toBeVisible();
  const key = (await items.nth(2).textContent()).split('For example')[0];
  expect(permutation(key)).toEqual(product(R, L));
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button')).toHaveCount(0);
});

test('exercises work when storage is blocked', async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    });
  });
  await open(page, 'learn?exercise=genus');
  await solveGenus(page);
  await expect(button(page, 'Problem 1, solved')).toBeVisible();
  await page.getByRole('link', { name: 'All lessons and exercises' }).click();
  await expect(page.getByText('cannot save your progress')).toBeVisible();
});

test('corrupt storage is replaced by a sound record', async ({ page }) => {
  await page.addInitScript((key) => localStorage.setItem(key, '{"version":1,"solved":['), STORE);
  await open(page, 'learn?exercise=genus');
  await solveGenus(page);
  const stored = await page.evaluate((key) => JSON.parse(localStorage.getItem(key)), STORE);
  expect(stored).toEqual({ version: 1, lessons: [], solved: ['genus/easy/1/1'] });
});
