// Approximate sizes of exact counts, for plots and shares. The counts are far past the range of a float.

const FLOAT_DIGITS = 15;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** The common logarithm of a decimal string; −∞ for 0. */
export function log10(count: string): number {
  const head = count.slice(0, FLOAT_DIGITS);
  return Math.log10(Number(head)) + count.length - head.length;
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
