import { expect, test } from 'vitest';

import { followEdit, type Stretch } from './marks';

const TEXT = '(1,2), (1,3)';
const STRETCHES: Stretch[] = [
  { start: 0, end: 5, tone: 'r' },
  { start: 7, end: 12, tone: 'l' },
];

test.each([
  ['(1,2,4), (1,3)', ['(1,2,4)', '(1,3)']],
  ['R = (1,2), (1,3)', ['(1,2)', '(1,3)']],
  ['(1,2), (1)', ['(1,2)', '(1)']],
  ['abAB', []],
])('marks follow the edit that gives %s', (after, marked) => {
  const moved = followEdit(STRETCHES, TEXT, after);
  expect(moved.map(({ start, end }) => after.slice(start, end))).toEqual(marked);
});
