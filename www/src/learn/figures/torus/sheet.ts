// What is drawn inside the parallelogram of a torus picture, read back from its SVG.
import { given } from '../../player/lesson';
import type { SquarePoint } from './roll';

const SAMPLES = 90;

export interface Sheet {
  /** Short straight pieces of the darts. */
  strokes: [SquarePoint, SquarePoint][];
  nodes: (SquarePoint & { white: boolean })[];
  labels: (SquarePoint & { text: string })[];
}

const isInside = ({ u, v }: SquarePoint) => Math.min(u, v) >= 0 && Math.max(u, v) <= 1;

/** From the picture's coordinates to those of the parallelogram. Sides a come first, then sides b. */
function squareCoordinates(svg: Element): (at: { x: number; y: number }) => SquarePoint {
  const sides = svg.querySelectorAll<SVGPathElement>('.picture-side[stroke]');
  const ends = (side: SVGPathElement) =>
    [side.getPointAtLength(0), side.getPointAtLength(side.getTotalLength())] as const;
  const [corner, a] = ends(given(sides[0]));
  const [, b] = ends(given(sides[2]));
  const basis = [a.x - corner.x, a.y - corner.y, b.x - corner.x, b.y - corner.y];
  const matrix = new DOMMatrix([...basis, corner.x, corner.y]);
  // The screen's y points down. A basis that turns the other way would mirror the hypermap.
  const isMirrored = matrix.a * matrix.d > matrix.b * matrix.c;
  const inverse = matrix.inverse();
  return ({ x, y }) => {
    const at = inverse.transformPoint({ x, y });
    return { u: at.x, v: isMirrored ? 1 - at.y : at.y };
  };
}

export function readSheet(markup: string): Sheet {
  const svg = document.createElement('div');
  svg.innerHTML = markup;
  const inSquare = squareCoordinates(svg);
  const number = (mark: Element, name: string) => Number(mark.getAttribute(name));
  const strokes = [...svg.querySelectorAll<SVGPathElement>('[data-dart]')].flatMap((curve) => {
    const step = curve.getTotalLength() / SAMPLES;
    const at = (k: number) => inSquare(curve.getPointAtLength(k * step));
    return Array.from({ length: SAMPLES }, (_, k): [SquarePoint, SquarePoint] => [
      at(k),
      at(k + 1),
    ]);
  });
  const nodes = [...svg.querySelectorAll('[data-node]')].map((node) => ({
    ...inSquare({ x: number(node, 'cx'), y: number(node, 'cy') }),
    white: node.getAttribute('data-node') === 'vertex',
  }));
  const labels = [...svg.querySelectorAll('text.picture-label')].map((label) => ({
    ...inSquare({ x: number(label, 'x'), y: number(label, 'y') - number(label, 'font-size') / 3 }),
    text: label.textContent,
  }));
  // What runs past one side comes back through the other.
  const wrapped = strokes.map(([from, to]): [SquarePoint, SquarePoint] => {
    const du = Math.floor((from.u + to.u) / 2);
    const dv = Math.floor((from.v + to.v) / 2);
    return [
      { u: from.u - du, v: from.v - dv },
      { u: to.u - du, v: to.v - dv },
    ];
  });
  return { strokes: wrapped, nodes, labels: labels.filter(isInside) };
}
