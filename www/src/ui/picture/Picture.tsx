import type { PictureOptions } from './options';
import type { Highlight, Part } from './parts';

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
  /** Adds panning and zooming, by pointer, buttons and keyboard. */
  zoomable?: boolean | undefined;
}

/** A hypermap on its surface, in a square as wide as its parent. */
export function Picture({ label }: PictureProps) {
  return <div class="picture" role="img" aria-label={label} />;
}
