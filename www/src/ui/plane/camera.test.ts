import { expect, test } from 'vitest';

import { following, inLink, MOST_ZOOM, transformBetween, WHOLE, within } from './camera';

test('the point under the pointer stays there through a zoom', () => {
  const zoomed = following(WHOLE, { from: [500, 100], to: [500, 100], growth: 4 });
  expect(zoomed).toEqual([4, 450, 150]);
  expect(transformBetween(WHOLE, zoomed)).toBe('translate(-1500 -300) scale(4)');
});

test('a camera stays within the picture and the deepest zoom', () => {
  expect(following(WHOLE, { from: [0, 0], to: [200, 50], growth: 0.5 })).toEqual(WHOLE);
  expect(within([2, -40, 9000])).toEqual([2, 150, 450]);
  expect(within([1e300, 300, 300])).toEqual([MOST_ZOOM, 300, 300]);
});

test('a link keeps more digits at a deeper zoom', () => {
  expect(inLink(WHOLE)).toBeUndefined();
  expect(inLink([2, 123.456789, 300])).toEqual([2, 123.46, 300]);
  expect(inLink([1e5, 123.4567891, 300])).toEqual([1e5, 123.456789, 300]);
});
