import type { Cell } from '../../engine/counts';
import { type Point, ROW_HEIGHT, type TriangleGeometry } from './geometry';

interface Axis {
  name: keyof Cell;
  title: string;
  turn: number;
  /** The point at `value` on this axis, `beyond` cells outside its side along the line of that value. */
  at: (value: number, side: number, beyond: number) => Cell;
}

const AXES: Axis[] = [
  {
    name: 'vertices',
    title: 'vertices →',
    turn: -60,
    at: (n, side, beyond) => ({
      vertices: n,
      faces: 1 - beyond,
      hyperedges: side + 1 - n + beyond,
    }),
  },
  {
    name: 'hyperedges',
    title: '← hyperedges',
    turn: 0,
    at: (n, side, beyond) => ({
      hyperedges: n,
      vertices: 1 - beyond,
      faces: side + 1 - n + beyond,
    }),
  },
  {
    name: 'faces',
    title: 'faces →',
    turn: 60,
    at: (n, side, beyond) => ({
      faces: n,
      hyperedges: 1 - beyond,
      vertices: side + 1 - n + beyond,
    }),
  },
];

interface Props {
  geometry: TriangleGeometry;
  /** The size of the type, in pixels. */
  em: number;
  marked: Cell | undefined;
}

/** Each side carries one axis. A tick points along the line of cells that share its value. */
export function Axes({ geometry, em, marked }: Props) {
  const { side, pitch } = geometry;
  const every = [1, 2, 5, 10].find((step) => step * pitch >= 1.9 * em) ?? 20;
  const values = Array.from({ length: side }, (_, index) => index + 1);
  return (
    <g class="counts-axes" font-size={0.8 * em}>
      {AXES.map(({ name, title, turn, at }) => {
        const point = (value: number, gap: number) =>
          geometry.centre(at(value, side, 0.5 + gap / pitch));
        const mark = marked?.[name];
        const clear = (value: number) =>
          mark === undefined || Math.abs(value - mark) * pitch > 1.5 * em;
        const ticks = values.filter((value) => value % every === 0 && clear(value));
        // One path and one text for them all: an element for each would double the page's layout.
        const drawTicks = (shown: number[]) => {
          const xy = ({ x, y }: Point) => `${x} ${y}`;
          const lines = shown.map((n) => `M${xy(point(n, 0.1 * em))}L${xy(point(n, 0.6 * em))}`);
          return (
            <>
              <path d={lines.join('')} />
              <text>
                {shown.map((n) => (
                  <tspan key={n} {...point(n, 1.35 * em)}>
                    {n}
                  </tspan>
                ))}
              </text>
            </>
          );
        };
        const beyond = 0.5 + (3.1 * em) / ROW_HEIGHT / pitch;
        const middle = geometry.centre(at((side + 1 + beyond) / 2, side, beyond));
        return (
          <g key={name}>
            {drawTicks(ticks)}
            {mark !== undefined && <g class="marked">{drawTicks([mark])}</g>}
            <text
              class="title"
              font-size={0.92 * em}
              transform={`translate(${middle.x} ${middle.y}) rotate(${turn})`}
            >
              {title}
            </text>
          </g>
        );
      })}
    </g>
  );
}
