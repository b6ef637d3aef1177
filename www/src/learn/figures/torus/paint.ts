// Paints the rolled sheet from back to front. It is pale paper in both colour schemes.
import { type Point, type Spot, viewpoint } from './roll';
import type { Sheet } from './sheet';

const COLUMNS = 60;
const ROWS = 36;
/** Marks are painted as if this much nearer, so that the facets under them do not cover them. */
const LIFT = 0.06;
/** Hidden marks show through this strongly. */
const SEE_THROUGH = 0.2;
const INK = '#1c2126';
const SIDES = { a: '#1d64b5', b: '#b4500f' };

interface Item {
  depth: number;
  draw: () => void;
}

function facets(): Spot[][] {
  return Array.from({ length: COLUMNS * ROWS }, (_, k) => {
    const column = k % COLUMNS;
    const row = Math.floor(k / COLUMNS);
    const corner = (du: number, dv: number) => ({
      u: (column + du) / COLUMNS,
      v: (row + dv) / ROWS,
    });
    return [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)];
  });
}

/** From space to a canvas of this side, so that all the points fit. */
function fitting(points: Point[], side: number): (at: Point) => [number, number] {
  const range = (values: number[]) => [Math.min(...values), Math.max(...values)] as const;
  const [left, right] = range(points.map(({ x }) => x));
  const [low, high] = range(points.map(({ y }) => y));
  const scale = (0.88 * side) / Math.max(right - left, high - low);
  return ({ x, y }) => [
    side / 2 + scale * (x - (left + right) / 2),
    side / 2 - scale * (y - (low + high) / 2),
  ];
}

/** `done` runs from 0 for the square to 1 for the torus. `leastLabel` is in pixels of the canvas. */
export function paint(
  pen: CanvasRenderingContext2D,
  sheet: Sheet,
  done: number,
  leastLabel: number,
): void {
  const side = pen.canvas.width;
  const unit = side / 100;
  const lowness = sheet.nodes.reduce((sum, { v }) => sum + 0.5 - v, 0);
  const { at, lightAt } = viewpoint(done, lowness > 0 ? 'below' : 'above');
  const mesh = facets().map((spots) => ({ spots, points: spots.map((spot) => at(spot)) }));
  const project = fitting(
    mesh.flatMap(({ points }) => points),
    side,
  );
  const place = (spot: Spot) => project(at(spot));

  function trace(points: [number, number][], colour: string, width: number): void {
    pen.beginPath();
    for (const point of points) pen.lineTo(...point);
    [pen.strokeStyle, pen.lineWidth] = [colour, width];
    pen.stroke();
  }
  function write(spot: Spot, text: string, colour: string, font: string): void {
    [pen.fillStyle, pen.font] = [colour, font];
    pen.fillText(text, ...place(spot));
  }
  const mark = (spot: Spot, draw: () => void, lift = LIFT): Item => ({
    depth: at(spot).z + (lightAt(spot) > 0 ? lift : -lift),
    draw,
  });
  const line = (from: Spot, to: Spot, colour: string, lift?: number) =>
    mark(from, () => trace([place(from), place(to)], colour, 0.75 * unit), lift);

  const paper = mesh.map(({ spots: [spot = { u: 0, v: 0 }], points }): Item => {
    const light = lightAt(spot);
    const colour =
      light > 0 ? `hsl(172 42% ${66 + 24 * light}%)` : `hsl(40 18% ${58 - 18 * light}%)`;
    return {
      depth: points.reduce((sum, { z }) => sum + z, 0) / points.length,
      draw: () => {
        trace(points.map(project), colour, 1);
        pen.fillStyle = colour;
        pen.fill();
      },
    };
  });
  const seams = [0, 1].flatMap((edge) =>
    Array.from({ length: 2 * COLUMNS }, (_, k) => {
      const from = k / (2 * COLUMNS);
      const to = (k + 1) / (2 * COLUMNS);
      return [
        line({ u: from, v: edge }, { u: to, v: edge }, SIDES.a),
        line({ u: edge, v: from }, { u: edge, v: to }, SIDES.b),
      ];
    }).flat(),
  );
  const darts = sheet.strokes.map(([from, to]) => line(from, to, INK));
  const nodes = sheet.nodes.map((node) => {
    const draw = () => {
      pen.beginPath();
      pen.arc(...place(node), 1.9 * unit, 0, 2 * Math.PI);
      [pen.fillStyle, pen.strokeStyle] = [node.white ? '#ffffff' : INK, INK];
      pen.lineWidth = 0.6 * unit;
      pen.fill();
      pen.stroke();
    };
    return mark(node, draw, 2 * LIFT);
  });
  const text = (spot: Spot, words: string, colour: string, font: string) =>
    lightAt(spot) > 0.25 ? [mark(spot, () => write(spot, words, colour, font), 2 * LIFT)] : [];
  const labelSize = Math.max(4.5 * unit, leastLabel);
  const digits = `600 ${labelSize}px Inter`;
  const letters = `italic ${1.2 * labelSize}px Georgia, serif`;
  const words = [
    ...sheet.labels.flatMap((label) => text(label, label.text, INK, digits)),
    ...[0.05, 0.95].flatMap((edge) => [
      ...text({ u: 0.14, v: edge }, 'a', SIDES.a, letters),
      ...text({ u: edge, v: lowness > 0 ? 0.38 : 0.62 }, 'b', SIDES.b, letters),
    ]),
  ];

  pen.clearRect(0, 0, side, side);
  [pen.textAlign, pen.textBaseline, pen.lineJoin] = ['center', 'middle', 'round'];
  const marks = [...seams, ...darts, ...nodes];
  pen.lineCap = 'round';
  for (const item of [...paper, ...marks, ...words].sort((a, b) => a.depth - b.depth)) item.draw();
  [pen.globalAlpha, pen.lineCap] = [SEE_THROUGH, 'butt'];
  for (const item of marks) item.draw();
  pen.globalAlpha = 1;
}
