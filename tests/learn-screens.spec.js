// Every step and every kind of problem, on every screen: what is needed next is in sight.
import { allAnswers, ANSWERS } from './support/lessons.js';
import { button, open } from './support/page.js';
import { SCREENS } from './support/screens.js';
import { clearOfBars, expectLaidOut } from './support/sight.js';
import { expect, expectNoAxeFinding, settled, stopClock, test } from './support/site.js';

const { laptop, phone, smallPhone, sideways } = SCREENS;
const TOUCH = { hasTouch: true, isMobile: true };
/** `shows` is how much of a figure must be in sight: one column has no room for all of it beside its text. */
const DEVICES = {
  computer: {
    use: {},
    screens: [
      { size: laptop, shows: 'whole' },
      { size: laptop, shows: 'whole', switches: '&projector=1' },
    ],
  },
  phone: {
    use: TOUCH,
    screens: [
      { size: phone, shows: 'partly' },
      { size: sideways, shows: 'whole' },
      { size: smallPhone, shows: 'partly', isAudited: true },
    ],
  },
};
const WRONG_ANSWERS = { read: '(1)', faces: '(1)', genus: '9', rootings: '13' };

test.use({ contextOptions: { reducedMotion: 'reduce' } });

/** A real click would first scroll to it, and so hide the fault that is looked for. */
const press = (locator) => locator.dispatchEvent('click');

async function checkStep(page, place, answer, { shows, isAudited }) {
  const withFigure = (parts) =>
    shows === 'whole'
      ? { whole: [...parts, '.learn-figure'] }
      : { whole: parts, partly: ['.learn-figure'] };
  const mover = page.locator('.learn-move');
  await settled(page);
  const onArrival = ['.learn-prose', '.learn-steps'];
  if (answer !== null || (await mover.count()) > 0) onArrival.push('.learn-response');
  // In one column a figure may begin lower down than the first screen's middle.
  const arrival = shows === 'whole' ? withFigure(onArrival) : { whole: onArrival };
  await expectLaidOut(page, place, arrival);
  if (answer !== null) {
    // A wrong guess has the longer feedback.
    await press(page.locator('.learn-option').filter({ hasNotText: answer }).last());
    await expect(page.getByText('Not quite.')).toBeAttached();
    await expectLaidOut(
      page,
      `${place}, answered`,
      withFigure(['.learn-steps', '.learn-response']),
    );
  }
  while ((await mover.and(page.locator('.primary')).count()) > 0) {
    await press(mover);
    const whole = ['.learn-steps', '.learn-move', '.learn-figure'];
    await expectLaidOut(page, `${place}, moved`, { whole });
  }
  if (!isAudited) return;
  await clearOfBars(page);
  await expectNoAxeFinding(page);
}

async function checkProblem(page, place, kind, { isAudited }) {
  const subject = kind === 'build' ? '.editor-picture' : '.learn-given';
  const whole = ['.learn-problem-list', '.learn-question', subject, '.learn-reply'];
  await expect(page.locator('.learn-problem')).toBeAttached();
  await expectLaidOut(page, place, { whole });
  for (const field of await page.getByRole('textbox').all()) await field.fill(WRONG_ANSWERS[kind]);
  await press(page.locator('.learn-reply .primary').first());
  const feedback = { whole: ['.learn-reply .notice', '.learn-outcome'], partly: [subject] };
  await expectLaidOut(page, `${place}, checked`, feedback);
  if (await button(page, 'Show the solution').count()) {
    await press(button(page, 'Show the solution'));
    await expect(button(page, 'Next problem')).toBeAttached();
    await expectLaidOut(page, `${place}, told`, { whole: feedback.whole });
  }
  if (isAudited) await expectNoAxeFinding(page);
}

for (const [device, { use, screens }] of Object.entries(DEVICES)) {
  test.describe(`on a ${device}`, () => {
    test.use(use);

    for (const lesson of Object.keys(ANSWERS)) {
      test(`every step of "${lesson}" shows its question, feedback and Next`, async ({ page }) => {
        for (const screen of screens) {
          const { size, switches = '' } = screen;
          await page.setViewportSize(size);
          await open(page, `learn?lesson=${lesson}${switches}`);
          const steps = page.getByRole('navigation', { name: 'Steps' });
          for (const [place, answer] of allAnswers(lesson).entries()) {
            if (place > 0) await press(button(steps, 'Next'));
            await expect(steps).toContainText(`Step ${place + 1} of`);
            await checkStep(page, `${size.width} px${switches}, step ${place + 1}`, answer, screen);
          }
        }
      });
    }

    for (const kind of ['read', 'faces', 'genus', 'isomorphic', 'rootings', 'build']) {
      test(`the exercise "${kind}" shows its subject, controls and feedback`, async ({ page }) => {
        for (const [place, screen] of screens.entries()) {
          const { size, switches = '' } = screen;
          await page.setViewportSize(size);
          for (const level of ['easy', 'medium', 'hard']) {
            // A problem that was answered on the last screen would still be answered.
            const link = `exercise=${kind}&level=${level}&seed=5&problem=${place + 1}${switches}`;
            await open(page, `learn?${link}`);
            await expect(
              page.getByRole('heading', { name: `Problem ${place + 1}` }),
            ).toBeAttached();
            await checkProblem(page, `${size.width} px, ${link}`, kind, screen);
          }
        }
      });
    }
  });
}

test.describe('on a phone', () => {
  test.use({ ...TOUCH, viewport: smallPhone });

  const FIGURES = {
    'lesson=darts': '.learn-stars svg',
    'lesson=surfaces&step=2': 'canvas',
    'lesson=surfaces&step=4': '.learn-polygon',
    'lesson=surfaces&step=6': '.picture-canvas > svg',
    'lesson=rootings&step=2': '.picture-canvas > svg',
    'exercise=read&level=hard&seed=5': '.picture-canvas > svg',
  };

  test('a tap enlarges each kind of figure', async ({ page }) => {
    const dialog = page.getByRole('dialog', { name: 'Enlarged figure' });
    for (const [link, selector] of Object.entries(FIGURES)) {
      await open(page, `learn?${link}`);
      const figure = page.locator('main').locator(selector).first();
      await figure.tap();
      const { width } = await figure.boundingBox();
      const enlarged = dialog.locator(selector).first();
      await expect(enlarged).toBeInViewport({ ratio: 0.99 });
      expect((await enlarged.boundingBox()).width, link).toBeGreaterThan(1.25 * width);
      await button(dialog, 'Close').tap();
      await expect(dialog).toHaveCount(0);
    }
  });

  test('the labels painted on the rolling square have 12 px', async ({ page }) => {
    await page.addInitScript(() => {
      const { prototype } = CanvasRenderingContext2D;
      const { fillText } = prototype;
      prototype.fillText = function (text, ...place) {
        const size = parseFloat(/[\d.]+px/.exec(this.font));
        if (/\d/.test(text))
          window.labelSize = (size * this.canvas.clientWidth) / this.canvas.width;
        fillText.call(this, text, ...place);
      };
    });
    await open(page, 'learn?lesson=surfaces&step=2');
    await expect.poll(() => page.evaluate(() => window.labelSize ?? 0)).toBeGreaterThan(11.99);
  });
});

test.describe('a double tap presses once', () => {
  test.use({ ...TOUCH, viewport: phone });

  /** Taps a button, waits for its `effect`, and taps the same spot. The second tap must not reach the page. */
  async function tapTwice(page, target, effect) {
    const { x, y, width, height } = await target.boundingBox();
    const tap = () => page.touchscreen.tap(x + width / 2, y + height / 2);
    await tap();
    await expect(effect).toBeVisible();
    await page.evaluate(() => {
      window.reachedPage = undefined;
      const note = ({ target }) => (window.reachedPage = target.closest('#app') !== null);
      addEventListener('pointerdown', note, { capture: true, once: true });
    });
    await tap();
    expect(await page.evaluate(() => window.reachedPage)).toBe(false);
  }

  test('in an exercise', async ({ page }) => {
    await open(page, 'learn?exercise=genus&seed=5');
    await page.getByRole('textbox').fill('9');
    await page.keyboard.press('Enter');
    await expect(button(page, 'Show the solution')).toBeVisible();
    // The two taps are then as close in time as can be, however slow the machine.
    await stopClock(page);
    const next = button(page, 'Next problem');
    await tapTwice(page, button(page, 'Show the solution'), next);
    await page.clock.runFor(1000);
    const second = page.getByRole('heading', { name: 'Problem 2' });
    await tapTwice(page, next, second);
    await expect(page).toHaveURL(/problem=2$/);
    await page.clock.runFor(1000);
    await expect(page.locator('.learn-tap-cover')).toHaveCount(0);
  });

  test('at the end of the course', async ({ page }) => {
    await open(page, 'learn?lesson=equations&step=6');
    await expect(button(page, 'Finish')).toBeVisible();
    await stopClock(page);
    const contents = page.getByRole('heading', { name: 'Lessons' });
    await tapTwice(page, button(page, 'Finish'), contents);
    await expect(page).toHaveURL(/#\/learn$/);
  });
});
