import { expect, test } from 'vitest';

import { log10, percent, powerOfTen, share } from './magnitude';

test('counts past the range of a float keep their size and their share', () => {
  const zeros = '0'.repeat(600);
  expect(log10(`1${zeros}`)).toBe(600);
  expect(share(`25${zeros}`, `100${zeros}`)).toBeCloseTo(0.25, 10);
  expect(share('0', '0')).toBe(0);
});

test('a small share is not shown as none, nor a large one as all', () => {
  const shown = [0, 0.0004, 0.125, 0.9996, 1].map(percent);
  expect(shown).toEqual(['under 0.1%', 'under 0.1%', '12.5%', 'over 99.9%', '100%']);
});

test('ticks are powers of ten', () => {
  expect([0, 5, 120].map(powerOfTen)).toEqual(['1', '10⁵', '10¹²⁰']);
});
