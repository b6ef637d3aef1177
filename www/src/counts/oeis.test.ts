import { expect, test } from 'vitest';

import entries from '../../../tests/data/oeis.json';
import { oeisEntry, oeisOffset } from './oeis';

test('each linked entry is that of its family, kind and genus, and starts at its offset', () => {
  const linked = entries.filter(({ genus }) => typeof genus === 'number');
  expect(linked).toHaveLength(31);
  for (const { id, family, kind, genus, offset } of linked) {
    expect([oeisEntry, oeisOffset].map((of) => of(`${family}s`, kind, genus))).toEqual([
      id,
      offset,
    ]);
  }
});
