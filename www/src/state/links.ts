// Links from one page to another.
import type { Restricted, RestrictedPlace } from '../engine/counts';
import type { Hypermap, Selection } from '../engine/explore';
import { degreeParams } from './degrees';
import { href, type Params } from './route';

/** The Counts and Gallery pages name a selection alike. Faces follow from Euler's formula. */
export function selectionParams(selection: Partial<Selection> & Restricted): Params {
  const { family = 'hypermaps', kind, genus, size, vertices, hyperedges } = selection;
  const degrees = degreeParams(family, selection.degrees);
  return family === 'maps'
    ? { family, kind, genus, edges: size, vertices, ...degrees }
    : { kind, genus, darts: size, vertices, hyperedges, ...degrees };
}

export function placeParams({ cell, ...grid }: RestrictedPlace): Params {
  return selectionParams({ ...grid, ...cell });
}

export function countsLink(place: RestrictedPlace): string {
  return href('counts', placeParams(place));
}

export function galleryLink(place: RestrictedPlace): string {
  return href('gallery', placeParams(place));
}

export function passportLink(passport: string): string {
  return href('gallery', { passport });
}

/** R and L are lists of images. With `root=1`, dart 1 is marked. */
export function inspectLink({ R, L }: Hypermap, more: Params = {}): string {
  return href('inspect', { R: R.join(), L: L.join(), ...more });
}
