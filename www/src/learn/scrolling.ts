/**
 * Returns to the top for a new step or problem. If that leaves `end` off a small screen, whose style sheet sets
 * `--starts-screen` on `start`, what stands above `start` gives up its room. A warning about the link never does.
 */
export function showFromStart(start: Element | null | undefined, end = start): void {
  if (!start || !end) return;
  const style = getComputedStyle(start);
  const mayStartScreen = style.getPropertyValue('--starts-screen') !== '';
  const fits = scrollY + end.getBoundingClientRect().bottom <= innerHeight;
  const first = start.parentElement?.querySelector(':scope > .notice') ?? start;
  const top = scrollY + first.getBoundingClientRect().top - parseFloat(style.scrollMarginTop);
  // Unlike `scrollIntoView`, this leaves a course page around an embedded lesson where it is.
  scrollTo(0, mayStartScreen && !fits ? top : 0);
}

/** Scrolls back until the screen shows nothing that lies below `end`, as after a picture has shrunk. */
export function stopAtEnd(end: Element | null | undefined): void {
  const gap = end ? innerHeight - end.getBoundingClientRect().bottom : 0;
  if (gap > 0) scrollBy(0, -gap);
}
