// Turns of the surface, as quaternions in the axes of the paper: x to the right, y up, z towards the viewer.
import type { Turn } from '../../engine/pictures';
import type { Camera } from '../picture/options';
import { rounded } from '../picture/useCamera';

export const AT_REST: Turn = [0, 0, 0, 1];

export function cameraOf(turn: Turn): Camera | undefined {
  return turn === AT_REST ? undefined : rounded(turn, 4);
}

export function turnOf([x = 0, y = 0, z = 0, w = 0]: Camera = []): Turn {
  const length = Math.hypot(x, y, z, w);
  return length > 0 ? [x / length, y / length, z / length, w / length] : AT_REST;
}

/** Of the picture's 600 pixels. A drag across the whole of it turns the surface over. */
const PIXELS_PER_RADIAN = 600 / Math.PI;

/** After a drag by so many pixels to the right and down, as if the surface rolled under the finger. */
export function rolled([x, y, z, w]: Turn, right: number, down: number): Turn {
  const length = Math.hypot(right, down);
  if (length === 0) return [x, y, z, w];
  const half = length / PIXELS_PER_RADIAN / 2;
  const a = (down / length) * Math.sin(half);
  const b = (right / length) * Math.sin(half);
  const c = Math.cos(half);
  // (ai + bj + c)(xi + yj + zk + w)
  return [
    c * x + a * w + b * z,
    c * y + b * w - a * z,
    c * z + a * y - b * x,
    c * w - a * x - b * y,
  ];
}
