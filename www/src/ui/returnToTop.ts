/** For when the content has been replaced: the keyboard and the eye both start again from the top. */
export function returnToTop(): void {
  document.querySelector('main')?.focus({ preventScroll: true });
  scrollTo(0, 0);
}
