import type { Cell, CountCell } from '../../../engine/counts';
import { type LogScale, rounded } from '../../../ui/magnitude';
import type { Heat } from '../heat';
import type { TriangleGeometry } from './geometry';

/** The width of a digit, and the smallest legible type, in em. */
const DIGIT = 0.62;
const SMALLEST = 0.56;
/** A rounded number is as wide as this many digits. */
const ROUNDED_DIGITS = 5;

interface Props {
  geometry: TriangleGeometry;
  cells: CountCell[];
  scale: LogScale;
  heat: Heat;
  em: number;
  isShown: (cell: Cell) => boolean;
}

export function Hexagons({ geometry, cells, scale, heat, isShown }: Omit<Props, 'em'>) {
  const { pitch } = geometry;
  // Small cells overlap a little, since hairline gaps would shimmer.
  const width = pitch > 11 ? pitch - Math.min(3, pitch / 16) : pitch + 0.4;
  const hexagon = geometry.hexagons(width);
  const fillOf = (cell: CountCell) => {
    if (!isShown(cell)) return 'var(--line)';
    return cell.count === '0' ? 'none' : heat.fill(scale.position(cell.count));
  };
  const paths = new Map<string, string>();
  for (const cell of cells) {
    const fill = fillOf(cell);
    paths.set(fill, (paths.get(fill) ?? '') + hexagon(cell));
  }
  return (
    <g>
      {[...paths].map(([fill, d]) => (
        <path
          key={fill}
          d={d}
          class={fill === 'none' ? 'counts-blank' : undefined}
          style={{ fill }}
        />
      ))}
    </g>
  );
}

/** Whole numbers where the longest fits, rounded ones where those do, and otherwise none. */
export function Numbers({ geometry, cells, scale, heat, em, isShown }: Props) {
  const largest = Math.max(0.28 * geometry.pitch, SMALLEST * em);
  const fitting = (digits: number) => Math.min(largest, (0.83 * geometry.pitch) / (digits * DIGIT));
  const whole = fitting(scale.most.length) >= SMALLEST * em;
  const size = fitting(whole ? scale.most.length : ROUNDED_DIGITS);
  if (size < SMALLEST * em) return null;
  return (
    <g class="counts-numbers" font-size={size}>
      {cells.map((cell, index) => {
        const { x, y } = geometry.centre(cell);
        const covered = !isShown(cell);
        if (cell.count === '0' && !covered) return null;
        const fill = covered ? undefined : heat.textColour(scale.position(cell.count));
        if (covered || whole || cell.count.length <= ROUNDED_DIGITS) {
          return (
            <text key={index} x={x} y={y} fill={fill} class={covered ? 'covered' : undefined}>
              {covered ? '?' : cell.count}
            </text>
          );
        }
        const { mantissa, exponent } = rounded(cell.count, 2);
        return (
          <text key={index} x={x} y={y - 0.55 * size} fill={fill}>
            ≈{mantissa}
            <tspan x={x} dy={1.2 * size}>
              ×10
            </tspan>
            <tspan dy={-0.35 * size} font-size={0.75 * size}>
              {exponent}
            </tspan>
          </text>
        );
      })}
    </g>
  );
}
