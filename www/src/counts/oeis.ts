// Where the On-Line Encyclopedia of Integer Sequences lists these totals.
import type { Family, Kind, RestrictedPlace } from '../engine/counts';
import { sameDegrees } from './degrees/presets';

/** For each genus in turn, the number of its entry and the size of its first term. */
interface Entries {
  byGenus: Record<string, number>;
  triangle?: string;
}

// prettier-ignore
const ENTRIES: Record<Family, Record<Kind, Entries>> = {
  hypermaps: {
    rooted: {
      byGenus: {
        A000257: 0, A118093: 3, A214817: 1, A214818: 1, A318104: 9,
        A321705: 11, A321706: 13, A321707: 15, A321708: 17, A321709: 19,
      },
      triangle: 'A321710',
    },
    sensed: { byGenus: { A090371: 1, A118094: 3, A214819: 1, A214820: 1, A356694: 9 }, triangle: 'A380453' },
    unsensed: { byGenus: { A214821: 1, A214822: 1, A214823: 1, A215017: 1 } },
  },
  maps: {
    rooted: { byGenus: { A000168: 0, A006300: 2, A006301: 0, A104742: 6 }, triangle: 'A269919' },
    sensed: { byGenus: { A006384: 0, A006386: 2, A104595: 4, A104596: 6 }, triangle: 'A379438' },
    unsensed: { byGenus: { A006385: 0, A006387: 0, A214814: 0, A214815: 0 }, triangle: 'A379439' },
  },
};

/** The sequence of this genus, or else the triangle that holds it. */
export function oeisEntry(family: Family, kind: Kind, genus: number): string | undefined {
  const { byGenus, triangle } = ENTRIES[family][kind];
  return Object.keys(byGenus)[genus] ?? triangle;
}

/** The first size in that entry. Without a genus, it is that of the triangle. */
export function oeisOffset(family: Family, kind: Kind, genus = Infinity): number {
  return Object.values(ENTRIES[family][kind].byGenus)[genus] ?? (family === 'maps' ? 0 : 1);
}

/** Totals under a restriction of the degrees. Those with no genus are the sums over every genus. */
type RestrictedTotals = Pick<RestrictedPlace, 'family' | 'kind' | 'degrees'> & {
  genus?: number | undefined;
};

// A map and its dual exchange vertices and faces, so an entry serves both.
// prettier-ignore
const RESTRICTED: (RestrictedTotals & { entry: string })[] = [
  { entry: 'A005133', family: 'hypermaps', kind: 'rooted', degrees: { vertices: [1, 3], hyperedges: [1, 2] } },
  { entry: 'A112948', family: 'maps', kind: 'sensed', genus: 0, degrees: { vertices: [3] } },
  { entry: 'A112948', family: 'maps', kind: 'sensed', genus: 0, degrees: { faces: [3] } },
  { entry: 'A292206', family: 'maps', kind: 'sensed', degrees: { vertices: [4] } },
  { entry: 'A292206', family: 'maps', kind: 'sensed', degrees: { faces: [4] } },
];

export function restrictedEntry({
  family,
  kind,
  genus,
  degrees,
}: RestrictedTotals): string | undefined {
  const isSame = (other: RestrictedTotals) =>
    other.family === family &&
    other.kind === kind &&
    other.genus === genus &&
    sameDegrees(other.degrees, degrees);
  return RESTRICTED.find(isSame)?.entry;
}

/** Enough terms to tell sequences apart, and few enough for a short entry to have them all. */
const SEARCHED_TERMS = 8;

export function oeisSearch(terms: string[]): string {
  return `https://oeis.org/search?q=${terms.slice(0, SEARCHED_TERMS).join()}`;
}
