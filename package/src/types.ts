/** R and L as lists of images of the darts 1, 2, ... */
export interface Hypermap {
  R: number[];
  L: number[];
}

/** Rooted: one dart is marked. Sensed: up to isomorphism. Unsensed: mirror images are the same too. */
export type Kind = 'rooted' | 'sensed' | 'unsensed';

/** One number, or a range with both ends included. */
export type Range = number | [from: number, to: number];

/** `darts` asks for hypermaps, and `edges` for ordinary maps. */
export type Size<T> = { darts: T; edges?: undefined } | { edges: T; darts?: undefined };

/** Picks cells out of the grids. A number that is left out may be anything. */
export interface CellOptions {
  vertices?: Range;
  hyperedges?: Range;
  faces?: Range;
}

/** The degrees that each kind of node may have. One that is left out may have any. */
export interface DegreeOptions {
  vertexDegrees?: number | number[];
  hyperedgeDegrees?: number | number[];
  faceDegrees?: number | number[];
}

export type CountOptions = (BySize<Range> | ByPassport) &
  CellOptions &
  DegreeOptions & {
    /** The default is every genus. */
    genus?: Range;
    /** The default is rooted. */
    kind?: Kind;
    /** Adds up the cells of each genus and size. */
    totals?: boolean;
    /** Splits each cell into its passports. */
    byDegrees?: boolean;
  };

/** A row of the CSV table, which decides the fields that are present. */
export interface CountRow {
  genus: number;
  darts?: number;
  edges?: number;
  vertices?: number;
  hyperedges?: number;
  faces?: number;
  /** Largest first. */
  vertexDegrees?: number[];
  hyperedgeDegrees?: number[];
  faceDegrees?: number[];
  count: bigint;
}

type BySize<T> = Size<T> & { passport?: undefined };

/** The degrees of the vertices | of the hyperedges | of the faces, as in `3^4 | 2^6 | *`. */
interface ByPassport {
  passport: string;
}

/** Keeps only the hypermaps with these facts. */
interface FilterOptions {
  /** The order of the monodromy group. */
  groupOrder?: bigint | number;
  automorphisms?: number;
  /** True keeps those that are their own mirror images, and false the chiral ones. */
  reflexible?: boolean;
  /** The opposite of `reflexible`. */
  chiral?: boolean;
}

export type ListOptions = (BySize<number> | ByPassport) &
  CellOptions &
  DegreeOptions &
  FilterOptions & {
    genus?: number;
    /** The default is rooted, with dart 1 as the root. */
    kind?: Kind;
    /** Adds the facts of `inspect` to each, without the modulus and the j-invariant. */
    facts?: boolean;
  };

/** R and L, a text in any notation that the site reads, or the bytes of a file. */
export type Input = Hypermap | string | Uint8Array;

export interface ReadOptions {
  /** The key of an alternative or of a kind of writing, or the number of one of several hypermaps. */
  reading?: string | number;
}

/** A number that was found numerically, rounded to the digits that can be trusted. */
export interface Complex {
  re: number;
  im: number;
}

export interface Facts extends Hypermap {
  darts: number;
  genus: number;
  vertices: number;
  hyperedges: number;
  faces: number;
  /** The degrees, largest first. */
  passport: { vertices: number[]; hyperedges: number[]; faces: number[] };
  automorphisms: number;
  regular: boolean;
  reflexible: boolean;
  /** Whether every hyperedge has two darts. */
  ordinaryMap: boolean;
  /** Undefined past the limit on darts for group orders. */
  monodromyOrder: bigint | undefined;
  /** `S8` or `A8`, if the monodromy group is the symmetric or the alternating group on the darts. */
  monodromyName: string | undefined;
  primitive: boolean;
}

export interface Inspection extends Facts {
  /** The text's own name for each dart. */
  names: string[];
  /** How the text was read, what was doubtful, and why a torus has no modulus. */
  notes: string[];
  /** Only what was doubtful. */
  warnings: string[];
  /** Other ways to read the text, each with its key for `reading`. */
  alternatives: { key: string; label: string }[];
  /** τ, for which the torus is the plane modulo 1 and τ. Undefined outside genus 1, and past the limits of the true shape. */
  modulus: Complex | undefined;
  /** Klein's invariant of τ: 1728 for the square torus, and 0 for the hexagonal one. */
  jInvariant: Complex | undefined;
}

export interface DrawOptions extends ReadOptions {
  /**
   * Flat by default. The surface is a sphere, a doughnut or a pretzel. The true shape is the round sphere, the
   * flat torus or the Poincaré disc. The plane, for genus 0, is the preimage of [0, 1] under the Belyi function.
   */
  view?: 'flat' | 'surface' | 'true-shape' | 'plane';
  /** SVG by default. TikZ, a whole LaTeX document, is for the flat and plane views, and JSON for the others. */
  format?: 'svg' | 'tikz' | 'json';
  /** Only the flat view has other styles than bipartite. */
  style?: 'bipartite' | 'regions' | 'medial' | 'map';
  /** Marks the first dart. */
  rooted?: boolean;
  /** Labels the darts. On by default. */
  labels?: boolean;
  /** Hyperedges get the other colour. White by default, unless the text calls R black or L white. */
  vertexColour?: 'white' | 'black';
  /** A dart of the face to put outside in genus 0, which is at ∞ in the plane view. It is named as the text names it. */
  outerFace?: string | number;
}

export interface WriteOptions extends ReadOptions {
  /** The last two are refused where they would lose anything. */
  format: 'gap' | 'sage' | 'magma' | 'sympy' | 'latex' | 'json' | 'rotation-system' | 'face-list';
}

export interface DualOptions extends ReadOptions {
  /**
   * The default swaps vertices and faces, as the dual of a map does. Rotating forward makes vertices into
   * hyperedges, those into faces, and those into vertices.
   */
  duality?:
    | 'swap-vertices-hyperedges'
    | 'swap-vertices-faces'
    | 'swap-hyperedges-faces'
    | 'rotate-forward'
    | 'rotate-backward';
}
