// Paints the rolled sheet from back to front. It is pale paper in both colour schemes.
import { type Point, type SquarePoint, type Viewpoint, viewpoint } from './roll';
import type { Sheet } from './sheet';

const COLUMNS = 60;
const ROWS = 36;
/** Marks are painted as if this much nearer, so that the facets under them do not cover them. */
const LIFT = 0.06;
/** Hidden marks show through this strongly. */
const SEE_THROUGH = 0.2;
const INK = '#1c2126';
const SIDES = { a: '#1d64b5', b: '#b4500f' };

/** How many straight pieces make one side of the square. */
const SIDE_PIECES = 2 * COLUMNS;

type Pixel = [x: number, y: number];

/** Something to paint, and how near it is. */
interface Item {
  depth: number;
  draw: () => void;
}

/** The canvas, and where the square lies on it. */
interface Scene extends Viewpoint {
  context: CanvasRenderingContext2D;
  project: (point: Point) => Pixel;
  /** A hundredth of the canvas's side. */
  unit: number;
}

/** One small rectangle of the paper. */
interface Facet {
  firstCorner: SquarePoint;
  corners: Point[];
}

function facets({ at }: Viewpoint): Facet[] {
  const all: Facet[] = [];
  for (let row = 0; row < ROWS; row++) {
    for (let column = 0; column < COLUMNS; column++) {
      const corner = (du: number, dv: number) => ({
        u: (column + du) / COLUMNS,
        v: (row + dv) / ROWS,
      });
      const corners = [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)];
      all.push({ firstCorner: corner(0, 0), corners: corners.map(at) });
    }
  }
  return all;
}

/** From space to a canvas of this side, so that all the points fit. */
function fitting(points: Point[], side: number): Scene['project'] {
  const range = (values: number[]) => [Math.min(...values), Math.max(...values)] as const;
  const [left, right] = range(points.map(({ x }) => x));
  const [low, high] = range(points.map(({ y }) => y));
  const scale = (0.88 * side) / Math.max(right - left, high - low);
  return ({ x, y }) => [
    side / 2 + scale * (x - (left + right) / 2),
    side / 2 - scale * (y - (low + high) / 2),
  ];
}

function pixelOf({ at, project }: Scene, point: SquarePoint): Pixel {
  return project(at(point));
}

/** The depth of a mark that stands `lift` off the drawn side of the paper. */
function depthOf({ at, lightAt }: Scene, point: SquarePoint, lift: number): number {
  return at(point).z + (lightAt(point) > 0 ? lift : -lift);
}

function stroke({ context }: Scene, pixels: Pixel[], colour: string, width: number): void {
  context.beginPath();
  for (const pixel of pixels) context.lineTo(...pixel);
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.stroke();
}

function facetItem(scene: Scene, { firstCorner, corners }: Facet): Item {
  const light = scene.lightAt(firstCorner);
  const colour = light > 0 ? `hsl(172 42% ${66 + 24 * light}%)` : `hsl(40 18% ${58 - 18 * light}%)`;
  return {
    depth: corners.reduce((sum, { z }) => sum + z, 0) / corners.length,
    draw() {
      stroke(scene, corners.map(scene.project), colour, 1);
      scene.context.fillStyle = colour;
      scene.context.fill();
    },
  };
}

function lineItem(scene: Scene, from: SquarePoint, to: SquarePoint, colour: string): Item {
  const ends = [pixelOf(scene, from), pixelOf(scene, to)];
  return {
    depth: depthOf(scene, from, LIFT),
    draw: () => stroke(scene, ends, colour, 0.75 * scene.unit),
  };
}

function sideItems(scene: Scene): Item[] {
  const items: Item[] = [];
  for (const edge of [0, 1]) {
    for (let piece = 0; piece < SIDE_PIECES; piece++) {
      const from = piece / SIDE_PIECES;
      const to = (piece + 1) / SIDE_PIECES;
      items.push(lineItem(scene, { u: from, v: edge }, { u: to, v: edge }, SIDES.a));
      items.push(lineItem(scene, { u: edge, v: from }, { u: edge, v: to }, SIDES.b));
    }
  }
  return items;
}

function nodeItem(scene: Scene, node: Sheet['nodes'][number]): Item {
  const { context, unit } = scene;
  return {
    depth: depthOf(scene, node, 2 * LIFT),
    draw() {
      context.beginPath();
      context.arc(...pixelOf(scene, node), 1.9 * unit, 0, 2 * Math.PI);
      context.fillStyle = node.white ? '#ffffff' : INK;
      context.strokeStyle = INK;
      context.lineWidth = 0.6 * unit;
      context.fill();
      context.stroke();
    },
  };
}

/** The labels of the darts and the letters of the sides, where the paper faces the viewer. */
function textItems(scene: Scene, sheet: Sheet, size: number, isFromBelow: boolean): Item[] {
  const items: Item[] = [];
  function add(point: SquarePoint, text: string, colour: string, font: string): void {
    if (scene.lightAt(point) <= 0.25) return;
    items.push({
      depth: depthOf(scene, point, 2 * LIFT),
      draw() {
        scene.context.fillStyle = colour;
        scene.context.font = font;
        scene.context.fillText(text, ...pixelOf(scene, point));
      },
    });
  }

  const digits = `600 ${size}px Inter`;
  const letters = `italic ${1.2 * size}px Georgia, serif`;
  for (const label of sheet.labels) add(label, label.text, INK, digits);
  for (const edge of [0.05, 0.95]) {
    add({ u: 0.14, v: edge }, 'a', SIDES.a, letters);
    add({ u: edge, v: isFromBelow ? 0.38 : 0.62 }, 'b', SIDES.b, letters);
  }
  return items;
}

/** `done` runs from 0 for the square to 1 for the torus. `leastLabel` is in pixels of the canvas. */
export function paint(
  context: CanvasRenderingContext2D,
  sheet: Sheet,
  done: number,
  leastLabel: number,
): void {
  const side = context.canvas.width;
  // The view is of the half of the square that the nodes lean towards.
  const isFromBelow = sheet.nodes.reduce((sum, { v }) => sum + 0.5 - v, 0) > 0;
  const view = viewpoint(done, isFromBelow ? 'below' : 'above');
  const mesh = facets(view);
  const corners = mesh.flatMap((facet) => facet.corners);
  const scene = { ...view, context, project: fitting(corners, side), unit: side / 100 };

  const paper = mesh.map((facet) => facetItem(scene, facet));
  const darts = sheet.strokes.map(([from, to]) => lineItem(scene, from, to, INK));
  const nodes = sheet.nodes.map((node) => nodeItem(scene, node));
  const marks = [...sideItems(scene), ...darts, ...nodes];
  const texts = textItems(scene, sheet, Math.max(4.5 * scene.unit, leastLabel), isFromBelow);
  const backToFront = [...paper, ...marks, ...texts].sort((a, b) => a.depth - b.depth);

  context.clearRect(0, 0, side, side);
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.lineJoin = 'round';
  context.lineCap = 'round';
  for (const item of backToFront) item.draw();

  context.globalAlpha = SEE_THROUGH;
  context.lineCap = 'butt';
  for (const item of marks) item.draw();
  context.globalAlpha = 1;
}
