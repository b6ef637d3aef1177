import type { HypermapCycles } from '../../engine/explore';
import type { Part } from '../picture';

export type CycleKind = Exclude<Part['kind'], 'dart'>;

/** The user's names of darts 1, 2, …, where they are not those numbers. */
export type Names = readonly string[] | undefined;

/** The most darts of one cycle that a sentence spells out. */
const SPELLED_DARTS = 12;

export function cyclesOf(cycles: HypermapCycles, kind: CycleKind): number[][] {
  return { vertex: cycles.vertices, hyperedge: cycles.hyperedges, face: cycles.faces }[kind];
}

/** The vertex, hyperedge or face that holds a dart. */
export function cycleOf(cycles: HypermapCycles, kind: CycleKind, dart: number): number[] {
  return cyclesOf(cycles, kind).find((cycle) => cycle.includes(dart)) ?? [];
}

export function dartName(dart: number, names?: Names): string {
  return names?.[dart - 1] ?? String(dart);
}

/** "(1,4,2)", for a sentence or a label. A long cycle is cut short. */
export function cycleText(cycle: readonly number[], names?: Names, most = SPELLED_DARTS): string {
  const shown = cycle.slice(0, most).map((dart) => dartName(dart, names));
  return `(${shown.join()}${cycle.length > most ? ',…' : ''})`;
}
