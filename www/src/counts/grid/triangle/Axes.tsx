import type { TargetedMouseEvent } from 'preact';

import type { Cell } from '../../../engine/counts';
import type { Line } from '../../line';
import { type Point, ROW_HEIGHT, type TriangleGeometry } from './geometry';

/** Each axis lies on the side where the number `least` is 1, and `rest` makes up the sum. */
const AXES = [
  { name: 'vertices', least: 'faces', rest: 'hyperedges', title: 'vertices →', turn: -60 },
  { name: 'hyperedges', least: 'vertices', rest: 'faces', title: '← hyperedges', turn: 0 },
  { name: 'faces', least: 'hyperedges', rest: 'vertices', title: 'faces →', turn: 60 },
] as const;

const xy = ({ x, y }: Point) => `${x} ${y}`;

interface Props {
  geometry: TriangleGeometry;
  /** The size of the type, in pixels. */
  em: number;
  marked: Partial<Cell> | undefined;
  onSelect: (line: Line) => void;
}

/** Each side carries one axis. A tick points along the line of cells that share its value, and selects it. */
export function Axes({ geometry, em, marked, onSelect }: Props) {
  const { side, pitch } = geometry;
  // The tick at 1 is always there, so the next needs room beside it.
  const every = [1, 3, 5, 10].find((step) => Math.max(1, step - 1) * pitch >= 1.5 * em) ?? 20;
  const values = Array.from({ length: side }, (_, index) => index + 1);
  return (
    <g class="counts-axes" font-size={0.8 * em}>
      {AXES.map(({ name, least, rest, title, turn }) => {
        // The point at a value, `beyond` cells outside the side along the line of that value.
        const at = (value: number, beyond: number) => {
          const cell = { vertices: 0, hyperedges: 0, faces: 0 };
          [cell[name], cell[least], cell[rest]] = [value, 1 - beyond, side + 1 - value + beyond];
          return geometry.centre(cell);
        };
        const point = (value: number, gap: number) => at(value, 0.5 + gap / pitch);
        const mark = marked?.[name];
        const clear = (value: number) =>
          mark === undefined || Math.abs(value - mark) * pitch > 1.5 * em;
        const ticks = values.filter(
          (value) => (value % every === 0 || value === 1) && clear(value),
        );
        // One path and one text for them all: an element for each would double the page's layout.
        const drawTicks = (shown: number[]) => {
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
        // A band along the side takes the clicks, since a label alone is too small for a finger.
        const band = `M${xy(point(1, 1.5 * em))}L${xy(point(side, 1.5 * em))}l0 0`;
        const selectNearest = (event: TargetedMouseEvent<SVGGElement>) => {
          event.stopPropagation();
          const origin = event.currentTarget.ownerSVGElement?.getBoundingClientRect();
          const [x, y] = [event.clientX - (origin?.left ?? 0), event.clientY - (origin?.top ?? 0)];
          const distance = (value: number) => {
            const label = point(value, 1.35 * em);
            return Math.hypot(label.x - x, label.y - y) - (ticks.includes(value) ? 0.5 * em : 0);
          };
          onSelect({
            axis: name,
            value: values.reduce((a, b) => (distance(b) < distance(a) ? b : a)),
          });
        };
        const beyond = 0.5 + (3.1 * em) / ROW_HEIGHT / pitch;
        // The slanted titles stand a little low, clear of the picture in the corner.
        const lowered = (Math.sign(turn) * 2 * em) / pitch;
        const middle = at((side + 1 + beyond) / 2 + lowered, beyond);
        return (
          <g key={name} data-axis={name} onClick={selectNearest}>
            <path class="band" d={band} stroke-width={1.8 * em} />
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
