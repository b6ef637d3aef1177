import type { CountLayer } from '../../engine/counts';
import { log10 } from '../../ui/magnitude';

const FRAME = { left: 42, right: 312, top: 10, bottom: 112 };

interface Props {
  /** At least one, and none is zero. */
  terms: CountLayer[];
  /** The size of the grid on show. */
  marked: number;
  unit: string;
}

/** One curve is too little to load the Series page's plotting library for. */
export function SequencePlot({ terms, marked, unit }: Props) {
  const { left, right, top, bottom } = FRAME;
  const points = terms.map(({ size, count }) => ({ size, digits: log10(count) }));
  const first = points[0]?.size ?? 0;
  const last = points.at(-1)?.size ?? 0;
  const most = Math.max(1, ...points.map(({ digits }) => Math.ceil(digits)));
  const x = (size: number) => left + ((right - left) * (size - first)) / Math.max(1, last - first);
  const y = (digits: number) => bottom - ((bottom - top) * digits) / most;
  return (
    <svg
      class="sequence-plot"
      viewBox="0 0 320 132"
      role="img"
      aria-label={`The terms by ${unit}, on a logarithmic scale`}
    >
      {[...new Set([0, Math.floor(most / 2), most])].map((digits) => (
        <g key={digits}>
          <path class="rule" d={`M${left} ${y(digits)}H${right}`} />
          <text x={left - 8} y={y(digits) + 4} text-anchor="end">
            {digits === 0 ? 1 : 10}
            <tspan dy={-4} font-size="75%">
              {digits > 1 && digits}
            </tspan>
          </text>
        </g>
      ))}
      <polyline points={points.map(({ size, digits }) => [x(size), y(digits)]).join(' ')} />
      {points.map(({ size, digits }) => (
        <circle
          key={size}
          cx={x(size)}
          cy={y(digits)}
          r={size === marked ? 4 : 1.8}
          data-marked={size === marked || undefined}
        />
      ))}
      <g text-anchor="middle">
        <text x={left} y={bottom + 17}>
          {first}
        </text>
        <text x={(left + right) / 2} y={bottom + 17}>
          {unit}
        </text>
        {last > first && (
          <text x={right - 2} y={bottom + 17}>
            {last}
          </text>
        )}
      </g>
    </svg>
  );
}
