// Counts in words.
import type { Place, RestrictedPlace } from '../../engine/counts';
import { FAMILIES } from '../../state/families';
import { cellInWords, degreesInWords, noun, sizeInWords } from '../../ui/words';
import { type Line, linesInWords } from '../line';

/** "rooted hypermaps", to follow `count`. */
export function objectsInWords({ family, kind }: Place, count: string): string {
  return `${kind} ${noun(count, FAMILIES[family].name)}`;
}

function numbersInWords(place: Place, count: string, line?: Line): string {
  const { family, genus, size, cell } = place;
  const grid = `${objectsInWords(place, count)} of genus ${genus} with ${sizeInWords(family, size)}`;
  if (cell) return `${grid}, ${cellInWords(family, cell)}`;
  if (line) return `${grid} and ${linesInWords([line])}`;
  return grid;
}

/** "rooted hypermaps of genus 1 with 8 darts, 2 vertices, 3 hyperedges and 3 faces", and any restriction. */
export function placeInWords(place: RestrictedPlace, count: string, line?: Line): string {
  const numbers = numbersInWords(place, count, line);
  return place.degrees ? `${numbers}, and only ${degreesInWords(place.degrees)}` : numbers;
}
