/** Scrolls down just far enough to show the end of `last`, but never so far that the top of `first` is lost. */
export function bringIntoView(last: Element | null | undefined, first = last): void {
  if (!last || !first) return;
  const below = parseFloat(getComputedStyle(last).scrollMarginBottom) || 0;
  const above = parseFloat(getComputedStyle(first).scrollMarginTop) || 0;
  const distance = Math.min(
    last.getBoundingClientRect().bottom + below - innerHeight,
    first.getBoundingClientRect().top - above,
  );
  const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
  if (distance > 0) scrollBy({ top: distance, behavior: isCalm ? 'auto' : 'smooth' });
}

/** Long enough for a picture or a table to arrive. */
const SETTLING_MS = 1500;

/** Calls `show` now, and whenever one of `parts` changes its size in the next moment. Returns a way to stop. */
export function whileSettling(parts: (Element | null | undefined)[], show: () => void): () => void {
  const observer = new ResizeObserver(show);
  for (const part of parts) if (part) observer.observe(part);
  const stop = () => observer.disconnect();
  setTimeout(stop, SETTLING_MS);
  return stop;
}
