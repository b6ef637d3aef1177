// Approximate sizes of exact counts, for colours, plots and shares. Counts are far past the range of a float.

/** Enough leading digits to fill a double. */
const LEADING = 15;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** The common logarithm of a decimal string; −∞ for 0. */
export function log10(count: string): number {
  return Math.log10(Number(count.slice(0, LEADING))) + Math.max(0, count.length - LEADING);
}

/** The count rounded to `digits` significant digits, as mantissa × 10^exponent. */
export function rounded(count: string, digits: number): { mantissa: string; exponent: number } {
  const leading = Number(`${count.charAt(0)}.${count.slice(1, LEADING)}`);
  // 9.996 rounds to 1.00e+1, which carries into the exponent.
  const [mantissa = '', carry] = leading.toExponential(digits - 1).split('e');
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
  const low = log10(least);
  const high = log10(most);
  return {
    least,
    most,
    position: (count) => (high > low ? (log10(count) - low) / (high - low) : 0.5),
  };
}

export function share(part: string, whole: string): number {
  return part === '0' ? 0 : 10 ** (log10(part) - log10(whole));
}

/** A share of more than nothing, which is never rounded to none or to all. */
export function percent(fraction: number): string {
  if (fraction < 0.001) return 'under 0.1%';
  if (fraction > 0.999 && fraction < 1) return 'over 99.9%';
  return `${Number((100 * fraction).toFixed(1))}%`;
}

export function powerOfTen(exponent: number): string {
  if (exponent === 0) return '1';
  return `10${String(exponent).replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit)))}`;
}
