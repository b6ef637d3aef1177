// The square bent into a tube, and the tube into a ring. x is right, y is up, z is towards the viewer.

/** A place in the square, from its lower left corner: `u` along side a, `v` along side b. */
export interface SquarePoint {
  u: number;
  v: number;
}

export interface Point {
  x: number;
  y: number;
  z: number;
}

const TURN = 2 * Math.PI;
/** How much the tube is stretched to close into a ring with a hole. */
const STRETCH = 2.5;
/** The final angles of view, in radians: from above, and a little from the side while it is a tube. */
const TILT = 0.95;
const SWING = 0.45;

/** Bends a line, and whatever lies `height` in front of it, away from the viewer. Lengths on it are kept. */
function bend(along: number, height: number, curvature: number): [number, number] {
  if (curvature < 1e-6) return [along, height];
  const radius = 1 / curvature;
  const angle = along * curvature;
  return [(radius + height) * Math.sin(angle), (radius + height) * Math.cos(angle) - radius];
}

function rotate(a: number, b: number, angle: number): [number, number] {
  return [a * Math.cos(angle) - b * Math.sin(angle), a * Math.sin(angle) + b * Math.cos(angle)];
}

const ease = (t: number) => (1 - Math.cos(Math.PI * Math.max(0, Math.min(1, t)))) / 2;

/** Where a point is when the rolling is `done`: 0 is flat, ½ a tube, 1 a torus. The drawn side stays outside. */
function roll({ u, v }: SquarePoint, done: number): Point {
  const tube = ease(2 * done);
  const ring = ease(2 * done - 1);
  const length = 1 + (STRETCH - 1) * ring;
  const [up, depth] = bend(v - 0.5, 0, TURN * tube);
  // The ring turns about its core as the view rises, so that the middle of the drawing stays in sight.
  const [height, lifted] = rotate(depth + tube / TURN, up, (TILT / 2) * ring);
  const [across, out] = bend((u - 0.5) * length, height, (TURN * ring) / length);
  const [x, swung] = rotate(across, out, SWING * (tube - ring));
  const [y, z] = rotate(lifted, swung, (TILT / 2) * (tube + ring));
  return { x, y, z };
}

function difference(a: Point, b: Point): Point {
  return { x: a.x - b.x, y: a.y - b.y, z: a.z - b.z };
}

/** How squarely the drawn side faces the viewer at a point, from 1 down to -1. */
function facing({ u, v }: SquarePoint, done: number): number {
  const STEP = 1e-4;
  const at = roll({ u, v }, done);
  const a = difference(roll({ u: u + STEP, v }, done), at);
  const b = difference(roll({ u, v: v + STEP }, done), at);
  const normal = { x: a.y * b.z - a.z * b.y, y: a.z * b.x - a.x * b.z, z: a.x * b.y - a.y * b.x };
  return normal.z / Math.hypot(normal.x, normal.y, normal.z);
}

export interface Viewpoint {
  /** Where a point of the square is in space. */
  at: (point: SquarePoint) => Point;
  /** How squarely the drawn side faces the viewer there. */
  lightAt: (point: SquarePoint) => number;
}

/** From above, the torus shows the upper half of the square, and from below the lower half. */
export function viewpoint(done: number, from: 'above' | 'below'): Viewpoint {
  // Reflecting both the square and the view keeps the orientation.
  const sign = from === 'above' ? 1 : -1;
  const own = ({ u, v }: SquarePoint) => ({ u, v: 0.5 + sign * (v - 0.5) });
  return {
    at: (point) => {
      const { x, y, z } = roll(own(point), done);
      return { x, y: sign * y, z };
    },
    lightAt: (point) => facing(own(point), done),
  };
}
