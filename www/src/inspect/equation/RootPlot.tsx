import type { Root } from '../../engine/belyi';

/** The plot runs from −SIDE to SIDE, and its roots keep within REACH of the axes. */
const SIDE = 20;
const REACH = 15;
/** More roots than this get smaller dots. */
const FEW = 12;

/** Dots as one path, each a stroke of no length with round ends. */
function dots(roots: readonly Root[], scale: number): string {
  return roots.map(({ re, im }) => `M${re * scale} ${-im * scale}h0`).join('');
}

/** The roots of a field's polynomial in the complex plane, of which some are marked. */
export function RootPlot({ roots, marked }: { roots: readonly Root[]; marked: readonly Root[] }) {
  const extent = Math.max(...roots.flatMap(({ re, im }) => [Math.abs(re), Math.abs(im)]));
  const scale = extent > 0 ? REACH / extent : 1;
  return (
    <svg
      class="equation-roots"
      viewBox={`${-SIDE} ${-SIDE} ${2 * SIDE} ${2 * SIDE}`}
      data-crowded={roots.length > FEW}
      aria-hidden="true"
    >
      <path class="equation-axes" d={`M${-SIDE} 0H${SIDE}M0 ${-SIDE}V${SIDE}`} />
      <path class="equation-other-roots" d={dots(roots, scale)} />
      <path class="equation-own-roots" d={dots(marked, scale)} />
    </svg>
  );
}
