import type { RefObject } from 'preact';

import type { Hypermap, PictureFormat, PictureRequest, PictureStyle } from '../../engine/explore';
import type { Job } from '../../engine/protocol';
import type { FaceTints, Highlight, Part } from './parts';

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

/** Writes the view on show as an SVG file. */
export type Snapshot = (job: Job) => Promise<string>;

export interface PictureProps extends PictureOptions {
  /** The text alternative. */
  label: string;
  highlight?: Highlight | readonly Highlight[] | undefined;
  /** Darts x whose step to R(L(x)) is shown inside their face. The last is the present step. */
  walk?: number | readonly number[] | undefined;
  /** Told the part under the pointer, and undefined when there is none. */
  onPoint?: ((part: Part | undefined) => void) | undefined;
  /** Told the part that is clicked or tapped. */
  onPick?: ((part: Part) => void) | undefined;
  /** Told the tint of each face, once it is drawn. */
  onTints?: ((tints: FaceTints) => void) | undefined;
  /** Adds panning and zooming, by pointer, buttons and keyboard. */
  zoomable?: boolean | undefined;
  /** Where a view that turns or moves leaves the way to save it as it stands. */
  snapshot?: RefObject<Snapshot | undefined> | undefined;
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
