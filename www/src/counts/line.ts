// A line of a triangle: the cells that share one of their three numbers.
import type { Cell, CellRanges } from '../engine/counts';
import { counted } from '../ui/words';

export const AXES = ['vertices', 'hyperedges', 'faces'] as const;
export type Axis = (typeof AXES)[number];

export interface Line {
  axis: Axis;
  value: number;
}

const SINGULAR = { vertices: 'vertex', hyperedges: 'hyperedge', faces: 'face' };

export function linesThrough(cell: Cell): Line[] {
  return AXES.map((axis) => ({ axis, value: cell[axis] }));
}

/** "1 face", or "2 vertices and 1 face" for the cells that lie on both lines. */
export function linesInWords(lines: Line[]): string {
  return lines.map(({ axis, value }) => counted(value, SINGULAR[axis])).join(' and ');
}

export function rangesOf(lines: Line[]): CellRanges {
  return Object.fromEntries(lines.map(({ axis, value }) => [axis, { from: value, to: value }]));
}
