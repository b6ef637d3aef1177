// What reading and writing a link must know of each family, without waiting for the core.
import type { Cell, CountLimit, Family, Kind, Limits, Place } from '../engine/counts';

export const FAMILIES = {
  hypermaps: { name: 'hypermap', unit: 'dart', darts: 1, listed: 'listedDarts' },
  maps: { name: 'map', unit: 'edge', darts: 2, listed: 'listedEdges' },
} as const;

/** The largest size in the Gallery. */
export function listLimit(limits: Limits, family: Family): number {
  return limits[FAMILIES[family].listed];
}

/** How far a family is counted in a kind, if it is. */
export function countLimit(
  { counts }: Limits,
  { family, kind }: { family: Family; kind: Kind },
): CountLimit | undefined {
  return counts.find((limit) => limit.family === family && limit.kind === kind);
}

/** The cell with these numbers, if they name one and Euler's formula leaves it a face. */
export function cellOf(
  { family, genus, size }: Place,
  vertices: number | undefined,
  hyperedges = family === 'maps' ? size : undefined,
): Cell | undefined {
  if (vertices === undefined || hyperedges === undefined) return undefined;
  const faces = FAMILIES[family].darts * size + 2 - 2 * genus - vertices - hyperedges;
  return faces >= 1 ? { vertices, hyperedges, faces } : undefined;
}
