// The editor on the Inspect page.
import { button, inspect } from './support/page.js';
import { smallestLabel } from './support/pictures.js';
import { SCREENS } from './support/screens.js';
import { expect, expectInSight, expectNoAxeFinding, settled, test } from './support/site.js';

const PASTED = '# from my notes\nR = (0,1,2,3)\nL = (0,3)';

const box = (page) => page.getByRole('textbox', { name: 'Permutations' });
const editor = (page) => page.locator('.editor');

async function remove(page, dart) {
  await button(editor(page), `Dart ${dart}`).click();
  await button(page, 'Remove').click();
  await expect(editor(page).getByRole('status')).toContainText(`Removed dart ${dart}.`);
  await expect(button(editor(page), `Dart ${dart}`)).toHaveCount(0);
}

test('it changes the text and the facts', async ({ page }) => {
  await inspect(page, { R: '1', L: '1' });
  await button(page, 'Edit').click();
  await page.locator('.editor circle[data-node="vertex"]').click({ force: true });
  await button(page, 'Dart to a new black node').click();
  await expect(box(page)).toHaveValue('R = (1,2)\nL = (1)(2)');
  await button(page, 'Undo').click();
  await expect(page.getByRole('group', { name: "Euler's formula" })).toContainText('1 dart');
});

test('darts keep their names, and Undo brings back the pasted text, even after Done', async ({
  page,
}) => {
  await inspect(page, { text: PASTED, edit: 1 });
  await expect(editor(page).locator('.picture-label')).toHaveText(['0', '1', '2', '3']);
  await remove(page, 2);
  await expect(box(page)).toHaveValue('R = (0,1,3)\nL = (0,3)(1)');
  await button(editor(page), 'White node (0,1,3)').click();
  await button(page, 'Dart to a new black node').click();
  await expect(editor(page).locator('.picture-label')).toHaveText(['0', '1', '3', '4']);

  await button(page, 'Done').click();
  await button(page, 'Edit').click();
  await button(page, 'Undo').click();
  await expect(box(page)).toHaveValue('R = (0,1,3)\nL = (0,3)(1)');
  await button(page, 'Undo').click();
  await expect(box(page)).toHaveValue(PASTED);
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('Ctrl+Z undoes an edit, and never replays old typing on a new text', async ({ page }) => {
  await inspect(page, { R: '1', L: '1' });
  await box(page).fill(PASTED);
  await button(page, 'Edit').click();
  await remove(page, 2);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(box(page)).toHaveValue(PASTED);

  await remove(page, 1);
  await button(page, 'Done').click();
  await box(page).press('ControlOrMeta+z');
  await expect(box(page)).toHaveValue(PASTED);

  await box(page).fill('(a,b,c), (a,b)');
  await expect(button(page, 'vertex (a,b,c)')).toBeVisible();
  await button(page, 'Mirror image').click();
  await expect(box(page)).toHaveValue('R = (a,c,b)\nL = (a,b)(c)');
  await box(page).press('ControlOrMeta+z');
  await expect(box(page)).toHaveValue('R = (a,c,b)\nL = (a,b)(c)');
});

test('neither it nor an edit is offered where it could only be refused', async ({ page }) => {
  await inspect(page, { text: '(1..101), (1,2)', edit: 1, labels: 0 });
  await expect(page.getByText('The editor stops at 100 darts')).toBeVisible();
  await expect(editor(page).or(button(page, 'Edit'))).toHaveCount(0);

  await inspect(page, { text: '(1,2,3), (1,2)', edit: 1 });
  await button(editor(page), 'Dart 1').click();
  await expect(button(page, 'Move at black')).toBeDisabled();
  await expect(button(page, 'Move at white')).toBeEnabled();
});

test('its long lists say what they hold back', async ({ page }) => {
  await inspect(page, { example: 'fano-plane', edit: 1 });
  const darts = editor(page).getByRole('button', { name: /^Dart \d/ });
  await expect(button(page, 'Show all 21 darts and their nodes')).toBeVisible();
  await expect(darts).toHaveCount(0);
  await button(page, 'Show all 21 darts and their nodes').click();
  await expect(darts).toHaveCount(21);
});

test('on a phone its labels can be read, and a button enlarges it', async ({ page }) => {
  await page.setViewportSize(SCREENS.smallPhone);
  await inspect(page, { text: '(1,2,3,4,5,6)(7,8,9,10,11,12), (1,7,3,9)(2,11,5)(4,8)', edit: 1 });
  await expect.poll(() => smallestLabel(editor(page))).toBeGreaterThanOrEqual(12);
  const dialog = page.getByRole('dialog', { name: 'Enlarged figure' });
  const enlarge = button(page, 'Enlarge the figure');
  await editor(page).locator('[data-node="vertex"]').first().click({ force: true });
  await expectInSight(button(page, 'Dart to a new black node'));
  await expect(dialog).toHaveCount(0);

  await enlarge.press('Enter');
  await expect(dialog.locator('[data-node="vertex"][data-tone]')).toHaveCount(1);
  await settled(page);
  await expectInSight(button(dialog, 'Zoom in'));
  await expectNoAxeFinding(page);
  await page.keyboard.press('Escape');
  await expect(dialog).toHaveCount(0);
  await expect(enlarge).toBeFocused();
  await enlarge.click();
  await button(dialog, 'Close').click();
  await expect(dialog).toHaveCount(0);
});
