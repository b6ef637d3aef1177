// What `belyi` and `dessin` take and give. The fields are those of the command line's JSON.
import type { Hypermap, ReadOptions } from './types.js';

export interface BelyiOptions extends ReadOptions {
  /** Leaves out the search for the exact function. */
  numeric?: boolean;
  /** The significant digits of each decimal, up to 1,000. The default is 30. */
  digits?: number;
  /** Gives a text in place of the object. */
  format?: BelyiFormat | undefined;
}

export type BelyiFormat = 'text' | 'json' | 'latex' | 'gp' | 'sage';

/** A complex number, in decimal strings. */
export interface Decimal {
  re: string;
  im: string;
}

/** Where a vertex, a hyperedge or the centre of a face is. */
export interface Place {
  /** Its x, or null at ∞. */
  at: Decimal | null;
  /** Its y, for a finite point in genus 1. */
  y?: Decimal;
  degree: number;
}

/** Expressions that PARI/GP reads. */
export interface Expressions {
  function: string;
  /** In genus 1, the polynomial y² − (x³ + a₄x + a₆), which vanishes on the curve. */
  curve?: string;
  /** In genus 1, the j-invariant. */
  j?: string;
}

/** β over the field ℚ(a). */
export interface ExactFunction extends Expressions {
  /** The irreducible polynomial of a. It has degree 1 for ℚ. */
  field: string;
  /** The value of a that gives this hypermap. */
  root: Decimal;
}

export interface BelyiFunction extends Hypermap {
  genus: number;
  digits: number;
  /** The zeros of β. */
  vertices: Place[];
  /** The zeros of β − 1. */
  hyperedges: Place[];
  /** The poles of β. */
  faces: Place[];
  /** The ratio of the periods, in genus 1. */
  tau: Decimal | null;
  /** β in decimals, unless it is known exactly. */
  numerical: Expressions | null;
  /** Null with `numeric`, and past the budget. */
  exact: ExactFunction | null;
  /** The Galois orbit, which includes this hypermap. Null unless β is exact. */
  orbit: Hypermap[] | null;
  /** Each root of the field, with the place in `orbit`, from 0, of the hypermap that it gives. */
  conjugates: { root: Decimal; member: number }[] | null;
  /** A polynomial in a, whose degree is the size of the orbit. */
  fieldOfModuli: string | null;
  /** Past the budget, an upper bound on the size of the orbit. */
  mostConjugates: bigint | null;
  /** What is proved, what rests on numerics, and why something is missing. */
  notes: string[];
}

export interface Dessin extends Hypermap {
  /** How the function was read, and which critical values were moved. */
  notes: string[];
}
