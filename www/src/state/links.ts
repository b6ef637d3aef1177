// Links from one page to another.
import type { Hypermap, Place, Selection } from '../engine/explore';
import { href, type Params } from './route';

/** The Counts and Gallery pages name a selection alike. Faces follow from Euler's formula. */
export function selectionParams(selection: Partial<Selection>): Params {
  const { family, kind, genus, size, vertices, hyperedges } = selection;
  return family === 'maps'
    ? { family, kind, genus, edges: size, vertices }
    : { kind, genus, darts: size, vertices, hyperedges };
}

export function placeParams({ cell, ...grid }: Place): Params {
  return selectionParams({ ...grid, ...cell });
}

export function countsLink(place: Place): string {
  return href('counts', placeParams(place));
}

export function galleryLink(place: Place): string {
  return href('gallery', placeParams(place));
}

export function passportLink(passport: string): string {
  return href('gallery', { passport });
}

/** R and L are lists of images. With `root=1`, dart 1 is marked. */
export function inspectLink({ R, L }: Hypermap, more: Params = {}): string {
  return href('inspect', { R: R.join(), L: L.join(), ...more });
}
