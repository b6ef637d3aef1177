import fc from 'fast-check';
import { expect, test } from 'vitest';

import { degreeSetItems, readDegreeSet } from './degrees';

test.each([
  ['3', [3]],
  [' 3, 1 ,3,', [1, 3]],
  ['1 2\t4', [1, 2, 4]],
  ['2..4,9', [2, 3, 4, 9]],
  ['2 .. 4', [2, 3, 4]],
  ['2-4', [2, 3, 4]],
  ['{1, 3}', [1, 3]],
  ['１，３', [1, 3]],
  ['  ', undefined],
])('“%s” is a set of degrees', (text, set) => {
  expect(readDegreeSet(text, 60)).toEqual({ set });
});

test.each([
  ['three', '“three” is no degree'],
  [',', '“,” is no degree'],
  ['-3', '“-3” is no degree'],
  ['2.5', '“2.5” is no degree'],
  ['3²', '“3²” is no degree'],
  ['5..2', 'lower end'],
  ['0', 'from 1 to 60'],
  ['1..99999999999999999999', 'from 1 to 60'],
])('“%s” is refused, with the reason', (text, reason) => {
  expect(readDegreeSet(text, 60).problem).toContain(reason);
});

test('every set reads back from the way that it is written', () => {
  const sets = fc.uniqueArray(fc.integer({ min: 1, max: 12 }), { minLength: 1 });
  const property = fc.property(sets, (set) => {
    set.sort((a, b) => a - b);
    expect(readDegreeSet(degreeSetItems(set).join(), 12)).toEqual({ set });
  });
  fc.assert(property, { seed: 1 });
});
