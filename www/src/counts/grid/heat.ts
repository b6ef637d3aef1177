// Two colour-blind-safe scales whose lightness is monotone: large counts stand out from either page.
import { interpolateViridis, interpolateYlGnBu } from 'd3-scale-chromatic';

import { dark } from '../../ui/colourScheme';

/** Cells of one shade share a path, which keeps the largest triangle at a few dozen elements. */
const SHADES = 64;

export interface Heat {
  fill: (position: number) => string;
  /** Black or white, whichever is legible on that fill. */
  textColour: (position: number) => string;
}

function shades(colour: (position: number) => string): Heat['fill'] {
  const fills = Array.from({ length: SHADES + 1 }, (_, shade) => colour(shade / SHADES));
  return (position) => fills[Math.round(position * SHADES)] ?? 'none';
}

const LIGHT: Heat = {
  fill: shades((position) => interpolateYlGnBu(0.1 + 0.8 * position)),
  textColour: (position) => (position > 0.66 ? '#fff' : '#000'),
};

const DARK: Heat = {
  fill: shades((position) => interpolateViridis(0.15 + 0.83 * position)),
  textColour: (position) => (position > 0.34 ? '#000' : '#fff'),
};

export function heat(): Heat {
  return dark.value ? DARK : LIGHT;
}
