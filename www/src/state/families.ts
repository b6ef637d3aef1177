// What links and labels must know of each family, without waiting for the core.
import type { Cell, Family, Kind, Limits, Place, Reach, Restricted } from '../engine/counts';

export const FAMILIES = {
  hypermaps: { name: 'hypermap', unit: 'dart', slider: 'Darts', darts: 1, listed: 'listedDarts' },
  maps: { name: 'map', unit: 'edge', slider: 'Edges', darts: 2, listed: 'listedEdges' },
} as const;

export const FAMILY_LABELS: Record<Family, string> = { hypermaps: 'Hypermaps', maps: 'Maps' };
export const KIND_LABELS = { rooted: 'Rooted', sensed: 'Sensed', unsensed: 'Unsensed' };

/** The least size that a genus needs. */
export function leastSize(family: Family, genus: number): number {
  return 2 * genus + (family === 'maps' ? 0 : 1);
}

/** The highest genus that a size allows, or −1. */
export function highestGenus(family: Family, size: number): number {
  return Math.floor((size - leastSize(family, 0)) / 2);
}

/** The largest size in the Gallery. */
export function listLimit(limits: Limits, family: Family): number {
  return limits[FAMILIES[family].listed];
}

/** By degrees, a sequence opens with no more darts than this, so as to come quickly. */
const QUICK_DEGREE_DARTS = 30;

/** Grids and totals by degrees reach equally far. */
function degreeLimit({ degrees }: Limits, family: Family, kind: Kind): Reach {
  const sizeWith = (darts: number) => Math.floor(darts / FAMILIES[family].darts);
  const counted = family === 'maps' ? degrees.edges : degrees.darts;
  const size = kind === 'unsensed' ? sizeWith(degrees.unsensedDarts) : counted;
  const extent = { size, genus: highestGenus(family, size) };
  const quickSize = kind === 'unsensed' ? 0 : sizeWith(QUICK_DEGREE_DARTS);
  return { family, kind, grids: extent, totals: extent, lowGenusTotals: extent, quickSize };
}

/** How far a family is counted in a kind, if it is. */
export function countLimit(
  limits: Limits,
  { family, kind, degrees }: { family: Family; kind: Kind } & Restricted,
): Reach | undefined {
  if (degrees) return degreeLimit(limits, family, kind);
  return limits.counts.find((limit) => limit.family === family && limit.kind === kind);
}

/** The cell that has these numbers, if at least two are given and Euler's formula allows them. */
export function cellWith(
  { family, genus, size }: Place,
  numbers: Partial<Record<keyof Cell, number | undefined>>,
): Cell | undefined {
  const sum = FAMILIES[family].darts * size + 2 - 2 * genus;
  const given = [numbers.vertices, numbers.hyperedges, numbers.faces].filter(
    (number) => number !== undefined,
  );
  if (given.length < 2) return undefined;
  const rest = sum - given.reduce((total, number) => total + number);
  const { vertices = rest, hyperedges = rest, faces = rest } = numbers;
  const fits = given.length === 3 ? rest === 0 : rest >= 1;
  return fits ? { vertices, hyperedges, faces } : undefined;
}
