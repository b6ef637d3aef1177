import fc from 'fast-check';
import { expect, test } from 'vitest';

import { scaleOf } from './scale';

test('each value is found at its own position, and the ends of the track are those of the range', () => {
  const spacing = fc.constantFrom('genus', 'size', 'even');
  const property = fc.property(
    fc.nat(1),
    fc.integer({ min: 1, max: 5000 }),
    spacing,
    (min, span, spacing) => {
      const { position, valueAt } = scaleOf(min, min + span, spacing);
      expect([valueAt(-1), valueAt(0), valueAt(1), valueAt(2)]).toEqual([
        min,
        min,
        min + span,
        min + span,
      ]);
      for (let value = min; value <= min + span; value += 1 + (value >> 3)) {
        expect(valueAt(position(value))).toBe(value);
      }
    },
  );
  fc.assert(property, { seed: 1 });
});
