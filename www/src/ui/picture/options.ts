import type { RefObject } from 'preact';

import type {
  DrawingOptions,
  Hypermap,
  PictureFormat,
  PictureRequest,
  PictureStyle,
} from '../../engine/pictures';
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
  /** Draws the vertices black and the hyperedges white. */
  blackVertices?: boolean | undefined;
  /** Bolder marks, for a picture 110 to 200 px wide. */
  thumbnail?: boolean | undefined;
  /** The least size of a label, in the picture's own 600 pixels. */
  leastLabel?: number | undefined;
}

/** Takes the picture as it stands, and gives the work that writes its file. The flat and plane views have TikZ. */
export type Snapshot = (format: 'svg' | 'tikz') => (job: Job) => Promise<string>;

/** How a view is zoomed, turned or moved, as numbers for a link. Each view has its own kind. */
export type Camera = readonly number[];

export interface PictureProps extends Omit<PictureOptions, 'leastLabel'> {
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
  /** Keeps the labels at 12 px or more, if they fit. On by default, except for a thumbnail or with `zoomable`. */
  legible?: boolean | undefined;
  /** Adds a button that shows it on the whole screen. A tap does so too, unless a tap has another use. */
  enlargeable?: boolean | undefined;
  /** Puts the view there. It may still be moved. */
  camera?: Camera | undefined;
  /** Told where the user has moved the view, and undefined for the view that it opens on. */
  onCamera?: ((camera: Camera | undefined) => void) | undefined;
  /** Told why the core refuses to draw it. */
  onRefusal?: ((reason: string) => void) | undefined;
  /** Where it leaves the way to save it as it stands. */
  snapshot?: RefObject<Snapshot | undefined> | undefined;
}

/** The props of a picture's copy on the whole screen. */
export function enlarged(props: PictureProps): PictureProps {
  return {
    ...props,
    enlargeable: false,
    zoomable: true,
    legible: true,
    // The copy reports nothing to the owner of the picture.
    snapshot: undefined,
    onCamera: undefined,
    onTints: undefined,
  };
}

export function drawingOptions(options: Omit<PictureOptions, 'hypermap'>): DrawingOptions {
  const { thumbnail = false } = options;
  return {
    style: options.style ?? 'bipartite',
    rooted: options.rooted ?? false,
    labels: options.labels ?? !thumbnail,
    names: [...(options.names ?? [])],
    tints: options.tints ?? true,
    thumbnail,
    leastLabel: options.leastLabel ?? 0,
    blackVertices: options.blackVertices ?? false,
  };
}

export function pictureRequest(options: PictureOptions, format: PictureFormat): PictureRequest {
  const { hypermap, outerFace } = options;
  return {
    subject: { hypermap: { R: hypermap.R, L: hypermap.L }, outerFace },
    options: drawingOptions(options),
    format,
  };
}
