import { expect, test } from 'vitest';

import { facing, roll, type Spot } from './roll';

function gap(a: Spot, b: Spot, done: number): number {
  const [p, q] = [roll(a, done), roll(b, done)];
  return Math.hypot(p.x - q.x, p.y - q.y, p.z - q.z);
}

test.each([0, 0.2, 0.5, 0.9])('sides a meet at the tube, and sides b at the ring (%f)', (t) => {
  const sidesA = (done: number) => gap({ u: t, v: 0 }, { u: t, v: 1 }, done);
  const sidesB = (done: number) => gap({ u: 0, v: t }, { u: 1, v: t }, done);
  const gaps = [sidesA(0), sidesA(0.5), sidesA(1), sidesB(0), sidesB(0.5), sidesB(1)];
  expect(gaps.map((size) => Number(size.toFixed(9)))).toEqual([1, 0, 0, 1, 1, 0]);
});

test('the middle of the drawing faces the viewer throughout, so is never mirrored', () => {
  for (let done = 0; done <= 1; done += 0.05) {
    expect(facing({ u: 0.5, v: 0.5 }, done)).toBeGreaterThan(0.3);
  }
});
