/** The longest pause within a double tap. */
const PAUSE_MS = 450;
/** How far the second tap may stray from the first. */
const REACH_PX = 32;

/**
 * For a press that moves or replaces what is under the finger. The second half of a double tap would press
 * whatever arrives there, so that spot is covered for a moment.
 */
export function absorbSecondTap({ detail, clientX, clientY }: MouseEvent): void {
  const isByKeyboard = detail === 0;
  if (isByKeyboard) return;
  const cover = document.createElement('div');
  cover.className = 'learn-tap-cover';
  cover.style.left = `${clientX - REACH_PX}px`;
  cover.style.top = `${clientY - REACH_PX}px`;
  cover.style.width = `${2 * REACH_PX}px`;
  // The focus stays where the first tap put it.
  cover.addEventListener('mousedown', (event) => event.preventDefault());
  document.body.append(cover);
  setTimeout(() => cover.remove(), PAUSE_MS);
}
