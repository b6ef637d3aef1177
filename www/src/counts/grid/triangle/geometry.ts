// A triangle of hexagons: most vertices at the top, most hyperedges at the left, most faces at the right.
import type { Cell, CountCell } from '../../../engine/counts';

export interface Point {
  x: number;
  y: number;
}

export const ROW_HEIGHT = Math.sqrt(3) / 2;

/** This rounding is several times quicker than `toFixed`, which tells on 5,050 cells. */
const tenths = (length: number) => Math.round(length * 10) / 10;

/** The least triangle that holds some cells of a grid. */
export interface Extent {
  /** How many cells lie along each side. */
  side: number;
  /** The least of each number. They are all 1, unless the degrees are restricted. */
  least: Cell;
}

const ONES: Cell = { vertices: 1, hyperedges: 1, faces: 1 };

const nodesOf = ({ vertices, hyperedges, faces }: Cell) => vertices + hyperedges + faces;

export function extentOf(cells: Cell[]): Extent {
  const [first = ONES] = cells;
  const leastOf = (axis: keyof Cell) =>
    cells.reduce((least, cell) => Math.min(least, cell[axis]), first[axis]);
  const least = {
    vertices: leastOf('vertices'),
    hyperedges: leastOf('hyperedges'),
    faces: leastOf('faces'),
  };
  return { side: nodesOf(first) - nodesOf(least) + 1, least };
}

export class TriangleGeometry {
  /** `side` cells lie along each side, each `pitch` wide; `apex` is the centre of the top one. */
  constructor(
    readonly side: number,
    readonly pitch: number,
    readonly apex: Point,
    readonly least = ONES,
  ) {}

  /** The greatest number of one kind of node. */
  most(axis: keyof Cell): number {
    return this.least[axis] + this.side - 1;
  }

  /** How many half cells to the right of the middle a cell lies. */
  private offset({ hyperedges, faces }: Cell): number {
    return faces - this.least.faces - (hyperedges - this.least.hyperedges);
  }

  /** The centre of a cell. It may lie outside the triangle, which is where the axes go. */
  centre(cell: Cell): Point {
    return {
      x: this.apex.x + (this.offset(cell) / 2) * this.pitch,
      y: this.apex.y + (this.most('vertices') - cell.vertices) * ROW_HEIGHT * this.pitch,
    };
  }

  /** The cell with these vertices and faces, if the triangle has one. */
  cell(vertices: number, faces: number): Cell | undefined {
    const { least } = this;
    const hyperedges = nodesOf(least) + this.side - 1 - vertices - faces;
    const isInside =
      vertices >= least.vertices && hyperedges >= least.hyperedges && faces >= least.faces;
    return isInside ? { vertices, hyperedges, faces } : undefined;
  }

  /** The cell whose hexagon holds the point: the nearest centre of the two rows around it. */
  cellAt(point: Point): Cell | undefined {
    const exactRow = (point.y - this.apex.y) / (ROW_HEIGHT * this.pitch);
    const across = (point.x - this.apex.x) / this.pitch;
    const nearestIn = (row: number) => {
      const column = Math.round(across + row / 2);
      const distance = Math.hypot(column - row / 2 - across, (row - exactRow) * ROW_HEIGHT);
      return { distance, cell: this.cell(this.most('vertices') - row, this.least.faces + column) };
    };
    const upper = nearestIn(Math.floor(exactRow));
    const lower = nearestIn(Math.floor(exactRow) + 1);
    return (upper.distance <= lower.distance ? upper : lower).cell;
  }

  /** A function from a cell to the SVG path of its hexagon, drawn `width` wide. */
  hexagons(width: number): (cell: Cell) => string {
    const edge = width / Math.sqrt(3);
    const run = (width / 2).toFixed(2);
    const rise = (edge / 2).toFixed(2);
    const upright = edge.toFixed(2);
    // Clockwise from the top corner.
    const outline = `l${run} ${rise}v${upright}l-${run} ${rise}l-${run} -${rise}v-${upright}z`;
    return (cell) => {
      const { x, y } = this.centre(cell);
      return `M${tenths(x)} ${tenths(y - edge)}${outline}`;
    };
  }

  /** The neighbour that an arrow key leads to. Up and down zigzag, so as to keep to one column. */
  step(from: Cell, key: string): Cell | undefined {
    const { vertices, faces } = from;
    const lean = this.offset(from) % 2 === 0 ? 1 : 0;
    switch (key) {
      case 'ArrowLeft':
        return this.cell(vertices, faces - 1);
      case 'ArrowRight':
        return this.cell(vertices, faces + 1);
      case 'ArrowDown':
        return this.cell(vertices - 1, faces + lean);
      case 'ArrowUp':
        return this.cell(vertices + 1, faces - 1 + lean) ?? this.cell(vertices + 1, faces - lean);
      default:
        return undefined;
    }
  }

  middle(): Cell {
    const third = Math.round((this.side - 1) / 3);
    return {
      vertices: this.least.vertices + third,
      hyperedges: this.most('hyperedges') - 2 * third,
      faces: this.least.faces + third,
    };
  }
}

/** The cells that the dualities take this one to, itself included, perhaps with repeats. */
export function dualCells({ vertices: v, hyperedges: e, faces: f }: Cell): Cell[] {
  const orders = [
    [v, e, f],
    [v, f, e],
    [e, v, f],
    [e, f, v],
    [f, v, e],
    [f, e, v],
  ] as const;
  return orders.map(([vertices, hyperedges, faces]) => ({ vertices, hyperedges, faces }));
}

/** The least triangle that holds these cells, with the count 0 in every other cell. */
export function withEmptyCells(cells: CountCell[]): CountCell[] {
  if (cells.length === 0) return cells;
  const { side, least } = extentOf(cells);
  if (cells.length === (side * (side + 1)) / 2) return cells;
  const counts = new Map(
    cells.map(({ vertices, faces, count }) => [`${vertices},${faces}`, count]),
  );
  const whole: CountCell[] = [];
  for (let up = 0; up < side; up++) {
    for (let right = 0; up + right < side; right++) {
      const vertices = least.vertices + up;
      const faces = least.faces + right;
      const hyperedges = least.hyperedges + side - 1 - up - right;
      whole.push({ vertices, hyperedges, faces, count: counts.get(`${vertices},${faces}`) ?? '0' });
    }
  }
  return whole;
}
