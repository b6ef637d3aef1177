import type { DegreeSets } from '../engine/counts';
import type { Cell, Duality, Family } from '../engine/explore';
import { degreeSetItems, partsOf } from '../state/degrees';
import { FAMILIES } from '../state/families';

/** What each dual does to the parts. */
export const DUAL_NAMES = {
  'swap-vertices-hyperedges': 'Vertices ↔ hyperedges',
  'swap-vertices-faces': 'Vertices ↔ faces',
  'swap-hyperedges-faces': 'Hyperedges ↔ faces',
  'rotate-forward': 'Vertices → hyperedges → faces',
  'rotate-backward': 'Vertices → faces → hyperedges',
} satisfies Partial<Record<Duality, string>>;

/** Made once: `toLocaleString` makes one at each call, which tells on a slider. */
const GROUPED = new Intl.NumberFormat('en');

const IRREGULAR: Record<string, string> = { vertex: 'vertices' };

/** "vertex" or "vertices", to suit a count, which may be a decimal string. */
export function noun(count: number | string, singular: string): string {
  return String(count) === '1' ? singular : (IRREGULAR[singular] ?? `${singular}s`);
}

/** "1 vertex", "3 vertices". */
export function counted(count: number, singular: string): string {
  return `${GROUPED.format(count)} ${noun(count, singular)}`;
}

/** "1 dart", "3 edges". */
export function sizeInWords(family: Family, size: number): string {
  return counted(size, FAMILIES[family].unit);
}

/** "2 vertices, 3 hyperedges and 1 face". */
export function cellInWords(family: Family, { vertices, hyperedges, faces }: Cell): string {
  const middle = family === 'maps' ? '' : `, ${counted(hyperedges, 'hyperedge')}`;
  return `${counted(vertices, 'vertex')}${middle} and ${counted(faces, 'face')}`;
}

function listed(items: string[], type: 'conjunction' | 'disjunction'): string {
  return new Intl.ListFormat('en-GB', { type }).format(items);
}

/** "vertices of degree 1 or 3 and faces of degree 4 to 6". */
export function degreesInWords(degrees: DegreeSets): string {
  const phrases = partsOf('hypermaps').flatMap((part) => {
    const set = degrees[part];
    return set ? `${part} of degree ${listed(degreeSetItems(set, ' to '), 'disjunction')}` : [];
  });
  return listed(phrases, 'conjunction');
}

/** A number with true minus signs, which breaks before the sign of its imaginary part. */
export function signed(number: string): string {
  return number.replaceAll('-', '−').replace(/ ([+−]) /, ' $1\u00a0');
}
