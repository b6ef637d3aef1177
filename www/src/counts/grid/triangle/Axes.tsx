import type { TargetedMouseEvent } from 'preact';

import type { Cell } from '../../../engine/counts';
import type { Line } from '../../line';
import { type Point, ROW_HEIGHT, type TriangleGeometry } from './geometry';

/** Each axis lies on the side where the number `least` is least, and `rest` makes up the sum. */
const AXES = [
  { name: 'vertices', least: 'faces', rest: 'hyperedges', title: 'vertices →', turn: -60 },
  { name: 'hyperedges', least: 'vertices', rest: 'faces', title: '← hyperedges', turn: 0 },
  { name: 'faces', least: 'hyperedges', rest: 'vertices', title: 'faces →', turn: 60 },
] as const;

/** How far outside its side each part of an axis lies, in em. */
const GAP = { tickStart: 0.1, tickEnd: 0.6, label: 1.35, band: 1.5, title: 3.1 };
/** The room that a tick's label needs along its side, in em. */
const LABEL_ROOM = 1.5;

const xy = ({ x, y }: Point) => `${x} ${y}`;

/** The step between ticks. The tick at 1 is always there, so the next needs room beside it. */
function tickStep(pitch: number, em: number): number {
  const fits = (step: number) => Math.max(1, step - 1) * pitch >= LABEL_ROOM * em;
  return [1, 3, 5, 10].find(fits) ?? 20;
}

interface TicksProps {
  values: number[];
  point: (value: number, gap: number) => Point;
}

/** One path and one text for them all: an element for each would double the page's layout. */
function Ticks({ values, point }: TicksProps) {
  const stroke = (value: number) =>
    `M${xy(point(value, GAP.tickStart))}L${xy(point(value, GAP.tickEnd))}`;
  return (
    <>
      <path d={values.map(stroke).join('')} />
      <text>
        {values.map((value) => (
          <tspan key={value} {...point(value, GAP.label)}>
            {value}
          </tspan>
        ))}
      </text>
    </>
  );
}

interface Props {
  geometry: TriangleGeometry;
  /** The size of the type, in pixels. */
  em: number;
  marked: Partial<Cell> | undefined;
  onSelect: (line: Line) => void;
}

function Axis({ axis, geometry, em, marked, onSelect }: Props & { axis: (typeof AXES)[number] }) {
  const { name, least, rest, title, turn } = axis;
  const { side, pitch } = geometry;
  const first = geometry.least[name];
  const last = geometry.most(name);

  /** The point at a value, `beyond` cells outside the side along the line of that value. */
  function pointBeyond(value: number, beyond: number): Point {
    const cell = { vertices: 0, hyperedges: 0, faces: 0 };
    cell[name] = value;
    cell[least] = geometry.least[least] - beyond;
    cell[rest] = geometry.least[rest] + last - value + beyond;
    return geometry.centre(cell);
  }
  const point = (value: number, gap: number) => pointBeyond(value, 0.5 + (gap * em) / pitch);

  const step = tickStep(pitch, em);
  const values = Array.from({ length: side }, (_, index) => first + index);
  const mark = values.find((value) => value === marked?.[name]);
  const ticks = values
    .filter((value) => value % step === 0 || value === 1)
    .filter((value) => mark === undefined || Math.abs(value - mark) * pitch > LABEL_ROOM * em);

  function selectNearest(event: TargetedMouseEvent<SVGGElement>): void {
    event.stopPropagation();
    const origin = event.currentTarget.ownerSVGElement?.getBoundingClientRect();
    const x = event.clientX - (origin?.left ?? 0);
    const y = event.clientY - (origin?.top ?? 0);
    const distance = (value: number) => {
      const label = point(value, GAP.label);
      // A value with a label is the likelier aim.
      const bonus = ticks.includes(value) ? 0.5 * em : 0;
      return Math.hypot(label.x - x, label.y - y) - bonus;
    };
    const nearest = values.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    onSelect({ axis: name, value: nearest });
  }

  // A band along the side takes the clicks, since a label alone is too small for a finger.
  const band = `M${xy(point(first, GAP.band))}L${xy(point(last, GAP.band))}l0 0`;
  const beyond = 0.5 + (GAP.title * em) / ROW_HEIGHT / pitch;
  // The slanted titles stand a little low, clear of the picture in the corner.
  const lowered = (Math.sign(turn) * 2 * em) / pitch;
  const middle = pointBeyond((first + last + beyond) / 2 + lowered, beyond);
  return (
    <g data-axis={name} onClick={selectNearest}>
      <path class="band" d={band} stroke-width={1.8 * em} />
      <Ticks values={ticks} point={point} />
      {mark !== undefined && (
        <g class="marked">
          <Ticks values={[mark]} point={point} />
        </g>
      )}
      <text
        class="title"
        font-size={0.92 * em}
        transform={`translate(${middle.x} ${middle.y}) rotate(${turn})`}
      >
        {title}
      </text>
    </g>
  );
}

/** Each side carries one axis. A tick points along the line of cells that share its value, and selects it. */
export function Axes(props: Props) {
  return (
    <g class="counts-axes" font-size={0.8 * props.em}>
      {AXES.map((axis) => (
        <Axis key={axis.name} axis={axis} {...props} />
      ))}
    </g>
  );
}
