import { ARROWS } from '../../../ui/arrows';
import { signed } from '../../../ui/words';

/** A complex number. */
export type Value = [real: number, imaginary: number];

/** The target is a square round ½, and this far from there to each side. */
const REACH = 1.25;
const PIXELS = 600;
const UNIT = PIXELS / (2 * REACH);
const KEY_STEP = 0.05;
/** A pointer this near to 0 or 1 means it, since no hand could hit it. */
const SNAP = 0.07;

function pixelOf([real, imaginary]: Value): [number, number] {
  return [PIXELS / 2 + (real - 0.5) * UNIT, PIXELS / 2 - imaginary * UNIT];
}

/** The nearest value, to two decimals, whose handle is wholly in sight. */
function kept([real, imaginary]: Value): Value {
  const most = REACH - 0.1;
  const within = (part: number) => Math.max(-most, Math.min(most, part));
  const round = (part: number) => Math.round(100 * part) / 100;
  return [round(0.5 + within(real - 0.5)), round(within(imaginary))];
}

export function valueText([real, imaginary]: Value): string {
  if (imaginary === 0) return signed(String(real));
  const sign = imaginary < 0 ? '−' : '+';
  return `${signed(String(real))} ${sign} ${Math.abs(imaginary)}i`;
}

interface Props {
  value: Value;
  onChange: (value: Value) => void;
}

/** The plane of the values of β, with a point that a pointer or the arrow keys move. */
export function Target({ value, onChange }: Props) {
  function point(event: PointerEvent & { currentTarget: HTMLElement }): void {
    const { x, y, width } = event.currentTarget.getBoundingClientRect();
    const real = 0.5 + ((event.clientX - x) / width - 0.5) * 2 * REACH;
    const imaginary = (0.5 - (event.clientY - y) / width) * 2 * REACH;
    const end = [0, 1].find((own) => Math.hypot(real - own, imaginary) < SNAP);
    onChange(end === undefined ? kept([real, imaginary]) : [end, 0]);
  }

  function step(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    // The lesson would take the arrow as a step.
    event.stopPropagation();
    // The keys keep to a grid, on which 0 and 1 lie.
    const next = (part: number, steps: number) => (Math.round(part / KEY_STEP) + steps) * KEY_STEP;
    onChange(kept([next(value[0], arrow[0]), next(value[1], -arrow[1])]));
  }

  const [zero, axis] = pixelOf([0, 0]);
  const [one] = pixelOf([1, 0]);
  const [x, y] = pixelOf(value);
  return (
    <div
      class="learn-target"
      role="application"
      aria-label="The target. The arrow keys move its point."
      tabIndex={0}
      onKeyDown={step}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        point(event);
      }}
      onPointerMove={(event) => {
        if (event.currentTarget.hasPointerCapture(event.pointerId)) point(event);
      }}
    >
      <svg viewBox={`0 0 ${PIXELS} ${PIXELS}`} aria-hidden="true">
        <rect class="learn-target-upper" width={PIXELS} height={axis} />
        <path class="learn-target-line" d={`M${zero} ${axis}H${one}`} />
        <circle class="learn-target-line" cx={zero} cy={axis} r="15" fill="#ffffff" />
        <circle class="learn-target-line" cx={one} cy={axis} r="15" fill="#000000" />
        <text x={zero} y={axis + 72}>
          0
        </text>
        <text x={one} y={axis + 72}>
          1
        </text>
        <circle class="learn-target-halo" cx={x} cy={y} r="48" />
        <circle class="learn-dot" cx={x} cy={y} r="20" />
      </svg>
    </div>
  );
}
