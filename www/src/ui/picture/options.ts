import type { Hypermap } from '../../engine/explore';

export type PictureStyle = 'bipartite' | 'regions' | 'medial' | 'map';

/** What decides a picture, on the page and in an exported file alike. */
export interface PictureOptions {
  hypermap: Hypermap;
  /** `map` needs two darts in each hyperedge. The default is `bipartite`. */
  style?: PictureStyle | undefined;
  /** Any dart of the face to put outside. Only genus 0 has an outer face. */
  outerFace?: number | undefined;
  /** Marks dart 1 as the root. */
  rooted?: boolean | undefined;
  /** Labels the darts. On by default, except in thumbnails. */
  labels?: boolean | undefined;
  /** The labels of darts 1, 2, …, where they are not those numbers. */
  names?: readonly string[] | undefined;
  /** Tints the faces. On by default. */
  tints?: boolean | undefined;
  /** Bolder marks, for a picture 110 to 200 px wide. */
  thumbnail?: boolean | undefined;
}
