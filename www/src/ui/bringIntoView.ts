/** Scrolls down just far enough to show the end of `last`, but never so far that the top of `first` is lost. */
export function bringIntoView(last: Element | null | undefined, first = last): void {
  if (!last || !first) return;
  const below = parseFloat(getComputedStyle(last).scrollMarginBottom) || 0;
  const distance = Math.min(
    last.getBoundingClientRect().bottom + below - innerHeight,
    first.getBoundingClientRect().top,
  );
  const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
  if (distance > 0) scrollBy({ top: distance, behavior: isCalm ? 'auto' : 'smooth' });
}
