// The camera of the plane view: its zoom, and the pixel of the whole picture that is in the middle.
import type { Gesture } from '../../engine/pictures';
import { MIDDLE } from '../picture/gestures';
import type { Camera } from '../picture/options';
import { rounded } from '../picture/useCamera';

export type PlaneCamera = [zoom: number, x: number, y: number];

/** Machine numbers then still place a node to a thousandth of a pixel. */
export const MOST_ZOOM = 1e9;
export const WHOLE: PlaneCamera = [1, ...MIDDLE];

const [HALF] = MIDDLE;

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** The nearest camera that sees nothing outside the whole picture. */
export function within([zoom = 1, x = HALF, y = HALF]: Camera = WHOLE): PlaneCamera {
  const kept = clamp(zoom, 1, MOST_ZOOM);
  const reach = HALF / kept;
  return [kept, clamp(x, reach, 2 * HALF - reach), clamp(y, reach, 2 * HALF - reach)];
}

/** The camera under which the point that a gesture took hold of has followed it. */
export function following([zoom, x, y]: PlaneCamera, { from, to, growth }: Gesture): PlaneCamera {
  const grown = clamp(zoom * growth, 1, MOST_ZOOM);
  return within([
    grown,
    x + (from[0] - HALF) / zoom - (to[0] - HALF) / grown,
    y + (from[1] - HALF) / zoom - (to[1] - HALF) / grown,
  ]);
}

/** The SVG transform that moves what one camera saw to where another sees it. */
export function transformBetween(seen: PlaneCamera, [zoom, x, y]: PlaneCamera): string {
  const [seenZoom, seenX, seenY] = seen;
  const scale = zoom / seenZoom;
  const right = HALF * (1 - scale) + (seenX - x) * zoom;
  const down = HALF * (1 - scale) + (seenY - y) * zoom;
  return `translate(${right} ${down}) scale(${scale})`;
}

/** For a link: short, but right to a fraction of a pixel. The whole picture needs no camera. */
export function inLink([zoom, x, y]: PlaneCamera): Camera | undefined {
  if (zoom <= 1) return undefined;
  const decimals = 1 + Math.ceil(Math.log10(zoom));
  return [...rounded([zoom], 2), ...rounded([x, y], decimals)];
}
