import { expect, test } from 'vitest';

import { type SquarePoint, viewpoint } from './roll';

function gap(a: SquarePoint, b: SquarePoint, done: number): number {
  const { at } = viewpoint(done, 'above');
  const p = at(a);
  const q = at(b);
  return Math.hypot(p.x - q.x, p.y - q.y, p.z - q.z);
}

test.each([0, 0.2, 0.5, 0.9])('sides a meet at the tube, and sides b at the ring (%f)', (t) => {
  const sidesA = (done: number) => gap({ u: t, v: 0 }, { u: t, v: 1 }, done);
  const sidesB = (done: number) => gap({ u: 0, v: t }, { u: 1, v: t }, done);
  const gaps = [sidesA(0), sidesA(0.5), sidesA(1), sidesB(0), sidesB(0.5), sidesB(1)];
  expect(gaps.map((size) => Number(size.toFixed(9)))).toEqual([1, 0, 0, 1, 1, 0]);
});

test.each(['above', 'below'] as const)('from %s, the drawing is never mirrored', (from) => {
  for (let done = 0; done <= 1; done += 0.05) {
    const { at, lightAt } = viewpoint(done, from);
    const middle = { u: 0.5, v: 0.5 };
    expect(at({ ...middle, u: 0.51 }).x).toBeGreaterThan(at(middle).x);
    expect(at({ ...middle, v: 0.51 }).y).toBeGreaterThan(at(middle).y);
    expect(lightAt(middle)).toBeGreaterThan(0.3);
  }
});
