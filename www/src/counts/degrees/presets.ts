// The restrictions that have names.
import type { DegreeSets, Family } from '../../engine/counts';
import { partsOf } from '../../state/degrees';

export interface Preset {
  name: string;
  family: Family;
  degrees: DegreeSets;
  /** Choosing it moves the size up to a multiple of this, since other sizes have few or none. */
  sizeStep: number;
  /** What its counts mean, if its name does not say. */
  note?: string;
}

export const PRESETS: Preset[] = [
  { name: 'Cubic maps', family: 'maps', degrees: { vertices: [3] }, sizeStep: 3 },
  { name: 'Triangulations', family: 'maps', degrees: { faces: [3] }, sizeStep: 3 },
  { name: 'Quadrangulations', family: 'maps', degrees: { faces: [4] }, sizeStep: 2 },
  {
    name: 'Modular subgroups',
    family: 'hypermaps',
    degrees: { vertices: [1, 3], hyperedges: [1, 2] },
    sizeStep: 6,
    note: 'A rooted one is a subgroup of the modular group PSL₂(ℤ), and a sensed one is a conjugacy class of them. The darts are its index, and the faces are its cusps.',
  },
];

export function sameDegrees(a: DegreeSets | undefined, b: DegreeSets | undefined): boolean {
  return partsOf('hypermaps').every((part) => a?.[part]?.join() === b?.[part]?.join());
}

export function presetOf(family: Family, degrees: DegreeSets | undefined): Preset | undefined {
  return PRESETS.find((preset) => preset.family === family && sameDegrees(preset.degrees, degrees));
}
