// A restriction keeps only the hypermaps whose degrees are allowed.
import type { Place } from './lane';

/** The degrees allowed, rising. A part that has no set may have any degree. */
export interface DegreeSets {
  vertices?: number[];
  hyperedges?: number[];
  faces?: number[];
}

export interface Restricted {
  /** Undefined, and never empty, if every degree is allowed. */
  degrees?: DegreeSets | undefined;
}

export type RestrictedPlace = Place & Restricted;
