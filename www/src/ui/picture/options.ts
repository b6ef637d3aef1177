import type { Hypermap, PictureFormat, PictureRequest, PictureStyle } from '../../engine/explore';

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

export function pictureRequest(options: PictureOptions, format: PictureFormat): PictureRequest {
  const { hypermap, outerFace, names = [], thumbnail = false } = options;
  const { style = 'bipartite', rooted = false, labels = !thumbnail, tints = true } = options;
  return {
    subject: { hypermap: { R: hypermap.R, L: hypermap.L }, outerFace },
    options: { style, rooted, labels, names: [...names], tints, thumbnail },
    format,
  };
}
