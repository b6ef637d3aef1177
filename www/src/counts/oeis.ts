// Where the On-Line Encyclopedia of Integer Sequences lists these totals.
import type { Family, Kind } from '../engine/counts';

interface Entries {
  byGenus: string[];
  triangle?: string;
}

const ENTRIES: Record<Family, Partial<Record<Kind, Entries>>> = {
  hypermaps: {
    rooted: {
      byGenus:
        'A000257 A118093 A214817 A214818 A318104 A321705 A321706 A321707 A321708 A321709'.split(
          ' ',
        ),
      triangle: 'A321710',
    },
    sensed: {
      byGenus: ['A090371', 'A118094', 'A214819', 'A214820', 'A356694'],
      triangle: 'A380453',
    },
    unsensed: { byGenus: ['A214821', 'A214822', 'A214823', 'A215017'] },
  },
  maps: {
    rooted: { byGenus: ['A000168', 'A006300', 'A006301', 'A104742'], triangle: 'A269919' },
    sensed: { byGenus: ['A006384', 'A006386', 'A104595', 'A104596'], triangle: 'A379438' },
  },
};

/** The sequence of this genus, or else the triangle that holds it. */
export function oeisEntry(family: Family, kind: Kind, genus: number): string | undefined {
  const entries = ENTRIES[family][kind];
  return entries?.byGenus[genus] ?? entries?.triangle;
}
