import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

import type { Stretch, Tone } from './marks';

/** A longer text would take too long to lay out a second time at each keystroke. */
export const MARKED_CHARACTERS = 100_000;

const TITLES: Partial<Record<Tone, string>> = {
  r: 'R',
  l: 'L',
  faces: 'faces',
  both: 'R and L',
  doubtful: 'doubtful',
};

interface Props {
  text: string;
  stretches: Stretch[];
  /** The text box that this lies behind, and scrolls with. */
  box: RefObject<HTMLTextAreaElement | null>;
}

/** An invisible copy of a box's text, of which only the marks show. */
export function MarkedText({ text, stretches, box }: Props) {
  const copy = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const source = box.current;
    if (!source) return;
    const follow = () => copy.current?.scrollTo(0, source.scrollTop);
    follow();
    source.addEventListener('scroll', follow);
    return () => source.removeEventListener('scroll', follow);
  });
  return (
    <div ref={copy} class="reader-marks" aria-hidden="true">
      {stretches.map(({ start, end, tone }, place) => [
        text.slice(stretches[place - 1]?.end ?? 0, start),
        <mark key={place} data-tone={tone}>
          {text.slice(start, end)}
        </mark>,
      ])}
      {stretches.length > 0 && `${text.slice(stretches.at(-1)?.end)}\n`}
    </div>
  );
}

/** What the marks on show mean. */
export function MarkKey({ stretches }: Pick<Props, 'stretches'>) {
  const tones = new Set<string>(stretches.map(({ tone }) => tone));
  const shown = Object.entries(TITLES).filter(([tone]) => tones.has(tone));
  return (
    <small class="reader-key" aria-hidden="true">
      {shown.map(([tone, title]) => (
        <mark key={tone} data-tone={tone}>
          {title}
        </mark>
      ))}
    </small>
  );
}
