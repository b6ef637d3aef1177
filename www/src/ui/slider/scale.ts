// Where each value lies along a slider's track.

/** The first steps, which most people want, each get this share of the track. On a phone that is 23 and 12 px. */
const FINE = {
  genus: { steps: 5, share: 0.072 },
  size: { steps: 12, share: 0.037 },
  even: { steps: 0, share: 0 },
};

export type Spacing = keyof typeof FINE;

export interface Scale {
  /** From 0 to 1. */
  position: (value: number) => number;
  /** The whole value nearest to a position. */
  valueAt: (position: number) => number;
}

/** The point between `low` and `high` at which an increasing function reaches `target`, by bisection. */
function solve(
  increasing: (x: number) => number,
  target: number,
  low: number,
  high: number,
): number {
  for (let round = 0; round < 50; round++) {
    const middle = (low + high) / 2;
    if (increasing(middle) < target) low = middle;
    else high = middle;
  }
  return high;
}

/** Even over the fine steps, and then logarithmic with the same slope: share × bend × ln(1 + steps / bend). */
export function scaleOf(min: number, max: number, spacing: Spacing): Scale {
  const { steps, share } = FINE[spacing];
  const span = Math.max(1, max - min);
  const isEven = span * share <= 1;

  const pastFineSteps = (step: number, bend: number) =>
    steps * share + share * bend * Math.log1p((step - steps) / bend);
  // The bend is chosen so that the last step ends the track.
  const bend = isEven ? Infinity : solve((bend) => pastFineSteps(span, bend), 1, 0, 1e4);

  function position(value: number): number {
    const step = Math.min(span, Math.max(0, value - min));
    if (isEven) return step / span;
    return step <= steps ? step * share : pastFineSteps(step, bend);
  }

  function stepAt(position: number): number {
    if (isEven) return position * span;
    const past = position / share - steps;
    return past <= 0 ? steps + past : steps + bend * Math.expm1(past / bend);
  }

  function valueAt(position: number): number {
    return Math.min(max, Math.max(min, min + Math.round(stepAt(position))));
  }

  return { position, valueAt };
}

/** In order of preference. */
const ROUND = [10, 5, 100, 1000, 20, 50, 300, 30, 1, 2, 3, 4, 15, 8, 40, 60, 80, 70, 90, 6, 7, 9];

/** The width of a label's digit, and the least gap between two labels, in rem. */
const DIGIT = 0.45;
const GAP = 0.55;

/** The values to label, each with room for its digits on a track that is `length` rem long. */
export function labelledValues(min: number, max: number, scale: Scale, length: number): number[] {
  const halfWidth = (value: number) => (DIGIT * String(value).length) / 2;
  const labelled: number[] = [];
  for (const value of [min, max, ...ROUND].filter((value) => value >= min && value <= max)) {
    const isClear = (other: number) => {
      const distance = length * Math.abs(scale.position(other) - scale.position(value));
      return distance >= halfWidth(other) + GAP + halfWidth(value);
    };
    if (labelled.every(isClear)) labelled.push(value);
  }
  return labelled;
}
