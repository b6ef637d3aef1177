// Where the marks of a reading lie in the text that is in the box now.
import type { Purpose, ReadOutcome } from '../engine/explore';

export type Tone = Purpose | 'error';

export interface Stretch {
  start: number;
  end: number;
  tone: Tone;
}

export function stretchesOf({ reading, error }: ReadOutcome): Stretch[] {
  if (error?.place) return [{ start: error.place.start, end: error.place.end, tone: 'error' }];
  return (reading?.marks ?? []).map(({ start, end, purpose }) => ({ start, end, tone: purpose }));
}

/** Moves the stretches of `before` along with an edit, so that they hold still until it has been read. */
export function followEdit(stretches: Stretch[], before: string, after: string): Stretch[] {
  if (before === after) return stretches;
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const resumes = before.length - tail;
  const shift = after.length - before.length;
  return stretches.flatMap(({ start, end, tone }) => {
    if (end <= head) return { start, end, tone };
    if (start >= resumes) return { start: start + shift, end: end + shift, tone };
    return start < head && end >= resumes ? { start, end: end + shift, tone } : [];
  });
}
