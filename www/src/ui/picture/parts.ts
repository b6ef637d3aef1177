/** A dart, or the vertex, hyperedge or face whose cycle holds it. Darts count from 1. */
export interface Part {
  kind: 'dart' | 'vertex' | 'hyperedge' | 'face';
  /** For a node or a face that a picture reports: the least dart of its cycle. */
  dart: number;
}

/** Parts to pick out. Each node or face is named by any dart of its cycle. */
export interface Highlight {
  darts?: readonly number[];
  vertices?: readonly number[];
  hyperedges?: readonly number[];
  faces?: readonly number[];
  /** Primary is solid and orange; secondary is dashed and blue. */
  tone?: 'primary' | 'secondary';
}

/** The list of a `Highlight` that holds each kind of part. */
export const LISTS = {
  dart: 'darts',
  vertex: 'vertices',
  hyperedge: 'hyperedges',
  face: 'faces',
} as const;

/** What a mark of the SVG shows: a kind of part or a step of a face walk, and its darts. */
export function readMark(mark: Element): { kind: string; darts: number[] } {
  const [kind = '', ...darts] = (mark.getAttribute('data-part') ?? '').split(' ');
  return { kind, darts: darts.map(Number) };
}

/** By the least dart of each face: its colour on paper, and the class that gives its colour in the dark. */
export type FaceTints = Record<number, { fill: string; class: string } | undefined>;

export function readTints(picture: Element): FaceTints {
  const tints: FaceTints = {};
  for (const area of picture.querySelectorAll('.picture-area[data-part^="face"]')) {
    const named = [...area.classList].find((name) => name.startsWith('picture-fill-'));
    tints[Math.min(...readMark(area).darts)] = {
      fill: area.getAttribute('fill') ?? 'none',
      class: named ?? '',
    };
  }
  return tints;
}
