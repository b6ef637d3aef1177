// Counts in words.
import type { Family } from '../engine/counting';
import type { Place } from '../state/links';
import { cellInWords, counted, noun } from '../ui/words';
import { sizeUnit } from './view';

export function sizeInWords(family: Family, size: number): string {
  return counted(size, sizeUnit(family));
}

/** "rooted hypermaps", to follow `count`. */
export function objectsInWords({ family, kind }: Place, count: string): string {
  return `${kind} ${noun(count, family === 'maps' ? 'map' : 'hypermap')}`;
}

/** "rooted hypermaps of genus 1 with 8 darts, 2 vertices, 3 hyperedges and 3 faces". */
export function placeInWords(place: Place, count: string): string {
  const { family, genus, size, cell } = place;
  const rest = cell ? `, ${cellInWords(family, cell)}` : '';
  return `${objectsInWords(place, count)} of genus ${genus} with ${sizeInWords(family, size)}${rest}`;
}

export function surfaceInWords(genus: number): string {
  return ['the sphere', 'the torus'][genus] ?? `a surface with ${genus} handles`;
}
