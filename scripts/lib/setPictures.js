// The pictures of a set's whole round, made by going through it: write, answer on a phone, hand in and mark.

/** @typedef {import('@playwright/test').Page} Page */

const LAPTOP = { width: 1280, height: 800 };
const PHONE = { width: 390, height: 664 };

const SOURCES = [
  `inspect?${new URLSearchParams({ text: 'R = (a b c)(d e), L = (a d)(b e c)' })}`,
  'inspect?R=2,3,4,1&L=3,4,1,2',
  'counts?kind=rooted&genus=0&darts=4&vertices=2&hyperedges=2',
];

/** The label of each problem's field. */
const FIELDS = ['Faces', 'Genus', 'Count'];

/** An invented class. */
const ANSWERS = {
  Ada: ['(b e)(c d)', '1', '17'],
  Bernhard: ['(a e)(b d)', '2', '5'],
  Emmy: ['(a e)(b d)', '1', '17'],
  Felix: ['(b d)(a e)', '2', ''],
  Sofya: ['(a e)', '1', '5'],
};

/** @type {(page: Page, name: string) => Promise<void>} */
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

/** @param {Page} page */
async function rest(page) {
  await page.waitForTimeout(1500);
  await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
}

/**
 * Returns the class link.
 * @param {Page} page
 * @param {string} url
 */
async function write(page, url) {
  for (const source of SOURCES) {
    await page.goto(`${url}#/${source}`);
    await rest(page);
    await press(page, 'Add to my set');
  }
  await page.getByRole('link', { name: 'Open my set' }).click();
  await page.getByLabel('Title').fill('Week 3: faces and genus');
  await page.getByLabel('Your own words').first().fill('From the lecture, where $\\varphi = RL$.');
  await page.getByLabel('Question').nth(1).selectOption('genus');
  await page.getByLabel('With a picture').nth(1).uncheck();
  await page.getByLabel('Title').focus();
  await rest(page);
  const hash = await page.getByRole('link', { name: 'Try as a student' }).getAttribute('href');
  return `${url}${hash ?? ''}`;
}

/**
 * Returns the text that the student hands in.
 * @param {Page} phone
 * @param {string} link
 * @param {[name: string, answers: string[]]} student
 */
async function answer(phone, link, [name, answers]) {
  for (const [place, field] of FIELDS.entries()) {
    await phone.goto(`${link}&step=${place + 1}`);
    await phone.getByRole('textbox', { name: field }).fill(answers[place] ?? '');
  }
  await press(phone, 'Hand in');
  await phone.getByLabel('Your name').fill(name);
  await rest(phone);
  return phone.getByLabel('Text to paste').inputValue();
}

/**
 * @param {import('@playwright/test').Browser} browser
 * @param {string} url
 * @param {(name: string) => { path: string }} file
 */
export async function pictureRound(browser, url, file) {
  const lecturer = await browser.newPage({ viewport: LAPTOP });
  const link = await write(lecturer, url);
  await lecturer.screenshot(file('set-editor'));

  const phone = await browser.newPage({ viewport: PHONE, isMobile: true, hasTouch: true });
  const texts = [];
  for (const student of Object.entries(ANSWERS)) texts.push(await answer(phone, link, student));
  const handingIn = await phone.screenshot();
  await phone.goto(link);
  await press(phone, 'Check');
  await rest(phone);
  await phone.locator('.learn-problem').evaluate((card) => card.scrollIntoView());
  const screens = [await phone.screenshot(), handingIn].map(
    (png) =>
      `<img style="border: 1px solid grey" src="data:image/png;base64,${png.toString('base64')}">`,
  );
  const pair = await browser.newPage();
  await pair.setContent(`<main style="display: inline-flex; gap: 40px">${screens.join('')}</main>`);
  await pair.locator('main').screenshot(file('set-phone'));

  await lecturer.getByRole('radio', { name: 'Mark' }).check();
  await lecturer.getByLabel('Pasted hand-ins').fill(texts.join('\n'));
  await press(lecturer, 'Mark the text');
  await rest(lecturer);
  await lecturer.screenshot(file('set-marks'));
}
