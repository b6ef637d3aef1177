import { type Highlight, LISTS, readMark } from './parts';

/** Hands each stroke's width to the style sheet, which can then multiply it. */
export function exposeWidths(picture: Element): void {
  for (const mark of picture.querySelectorAll<SVGElement>('[stroke-width]')) {
    mark.style.setProperty('--width', `${mark.getAttribute('stroke-width') ?? 0}px`);
  }
}

/** Where highlights overlap, the primary tone wins. */
function toneOf(mark: Element, highlights: readonly Highlight[], walk: readonly number[]) {
  const { kind, darts } = readMark(mark);
  const holds = (named: readonly number[] = []) => named.some((dart) => darts.includes(dart));
  if (kind === 'step') {
    if (holds(walk.slice(-1))) return 'primary';
    return holds(walk) ? 'trail' : undefined;
  }
  const list = LISTS[kind as keyof typeof LISTS];
  const tones = highlights.filter((set) => holds(set[list])).map((set) => set.tone ?? 'primary');
  return tones.includes('primary') ? 'primary' : tones[0];
}

/** Gives `data-tone` to the marks that are picked out, and takes it from the rest. */
export function emphasise(
  picture: Element,
  highlights: readonly Highlight[],
  walk: readonly number[],
): void {
  for (const mark of picture.querySelectorAll('[data-part]')) {
    const tone = toneOf(mark, highlights, walk);
    if (tone) mark.setAttribute('data-tone', tone);
    else mark.removeAttribute('data-tone');
  }
}
