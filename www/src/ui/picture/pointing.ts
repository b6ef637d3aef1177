import { type Part, readMark } from './parts';

/** How far from a node or a curve a pointer still means it, in CSS pixels. */
const REACH = { mouse: 12, touch: 22 };
const SAMPLES = 48;

interface Samples {
  box: DOMRect;
  points?: DOMPoint[];
}

const sampled = new WeakMap<SVGPathElement, Samples>();

function distanceToSegment(at: DOMPoint, from: DOMPoint, to: DOMPoint): number {
  const x = at.x - from.x;
  const y = at.y - from.y;
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const t = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(x - t * dx, y - t * dy);
}

function pointsAlong(curve: SVGPathElement): DOMPoint[] {
  const length = curve.getTotalLength();
  return Array.from({ length: SAMPLES + 1 }, (_, k) =>
    curve.getPointAtLength((length * k) / SAMPLES),
  );
}

/** Infinite when it is plainly more than `reach`. */
function distanceToCurve(at: DOMPoint, curve: SVGPathElement, reach: number): number {
  const samples = sampled.get(curve) ?? { box: curve.getBBox() };
  sampled.set(curve, samples);
  const { x, y, width, height } = samples.box;
  if (Math.max(x - at.x, at.x - x - width, y - at.y, at.y - y - height) > reach) return Infinity;
  samples.points ??= pointsAlong(curve);
  const { points } = samples;
  return Math.min(...points.map((to, k) => distanceToSegment(at, points[k - 1] ?? to, to)));
}

function nearest<Mark>(marks: Iterable<Mark>, distance: (mark: Mark) => number) {
  let best: { mark?: Mark; distance: number } = { distance: Infinity };
  for (const mark of marks) {
    const own = distance(mark);
    if (own < best.distance) best = { mark, distance: own };
  }
  return best;
}

function partOf(mark: Element | null | undefined): Part | undefined {
  if (!mark) return undefined;
  const { kind, darts } = readMark(mark);
  return darts[0] ? { kind: kind as Part['kind'], dart: darts[0] } : undefined;
}

/** A narrow face could not be picked at all if its darts took the whole reach. */
function dartReach(reach: number, under: Element | null): number {
  if (!under?.matches('.picture-area')) return reach;
  const { width, height } = (under as SVGPathElement).getBBox();
  return Math.min(reach, width / 5, height / 5);
}

/** The label under a pointer, or else the node or dart within its reach, or else the area under it. */
export function partAt(event: MouseEvent, picture: Element): Part | undefined {
  const under = event.target instanceof Element ? event.target.closest('[data-part]') : null;
  if (under?.matches('.picture-label, .picture-node')) return partOf(under);
  const toPicture = picture.querySelector('g')?.getScreenCTM()?.inverse();
  if (!toPicture) return undefined;
  const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(toPicture);
  const isTouch = 'pointerType' in event && event.pointerType === 'touch';
  const reach = REACH[isTouch ? 'touch' : 'mouse'] * toPicture.a;
  const node = nearest(
    picture.querySelectorAll<SVGCircleElement>('.picture-node'),
    ({ cx, cy, r }) =>
      Math.hypot(cx.baseVal.value - at.x, cy.baseVal.value - at.y) - r.baseVal.value,
  );
  const dart = nearest(picture.querySelectorAll<SVGPathElement>('.picture-dart'), (curve) =>
    distanceToCurve(at, curve, reach),
  );
  // Darts crowd round a node, so the node gets a head start.
  if (node.distance < Math.min(reach, dart.distance + reach / 2)) return partOf(node.mark);
  return partOf(dart.distance < dartReach(reach, under) ? dart.mark : under);
}
