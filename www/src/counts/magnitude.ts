// The sizes of counts, for colours and short labels. Exact values stay decimal strings.

/** Enough leading digits to fill a double. */
const LEADING = 15;

export function log10(count: string): number {
  return Math.log10(Number(count.slice(0, LEADING))) + Math.max(0, count.length - LEADING);
}

/** The count rounded to `digits` significant digits, as mantissa × 10^exponent. */
export function rounded(count: string, digits: number): { mantissa: string; exponent: number } {
  const [mantissa = '', carry] = Number(`${count.charAt(0)}.${count.slice(1, LEADING)}`)
    .toExponential(digits - 1)
    .split('e');
  return { mantissa, exponent: count.length - 1 + Number(carry) };
}

export interface LogScale {
  least: string;
  most: string;
  /** From 0 for the least count to 1 for the greatest. */
  position: (count: string) => number;
}

/** For a list of positive counts. */
export function logScale(counts: string[]): LogScale {
  const less = (a: string, b: string) => a.length < b.length || (a.length === b.length && a < b);
  let least = counts[0] ?? '1';
  let most = least;
  for (const count of counts) {
    if (less(count, least)) least = count;
    if (less(most, count)) most = count;
  }
  const [low, high] = [log10(least), log10(most)];
  return {
    least,
    most,
    position: (count) => (high > low ? (log10(count) - low) / (high - low) : 0.5),
  };
}
