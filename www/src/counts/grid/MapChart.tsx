import { useMemo } from 'preact/hooks';

import type { Cell, CountCell } from '../../engine/counts';
import { isOn } from '../../state/route';
import { logScale } from '../../ui/magnitude';
import { sameCell } from '../view';
import { heat } from './heat';
import { Legend } from './Legend';

/** How many columns apart the numbers stand, so that a phone has room for them. */
function numberingStep(columns: number): number {
  if (columns <= 16) return 1;
  return columns <= 61 ? 5 : 10;
}

interface Props {
  cells: CountCell[];
  selected: Cell | undefined;
  onSelect: (cell: Cell, byKey: boolean) => void;
}

/** The grid of maps has one dimension, so its picture is a row of columns. The table serves the keyboard. */
export function MapChart({ cells, selected, onSelect }: Props) {
  const scale = useMemo(() => logScale(cells.map((cell) => cell.count)), [cells]);
  const hiding = isOn('hide');
  const step = numberingStep(cells.length);
  return (
    <figure class="counts-chart">
      <div
        role="img"
        aria-label="The counts by vertices, as columns. The table has the same numbers."
      >
        {cells.map((cell) => {
          const position = hiding ? 0.5 : scale.position(cell.count);
          const isNumbered = cell.vertices === 1 || cell.vertices % step === 0;
          return (
            <div
              key={cell.vertices}
              data-label={isNumbered ? cell.vertices : undefined}
              data-selected={sameCell(cell, selected) || undefined}
              onClick={() => onSelect(cell, false)}
            >
              <span
                style={{
                  height: `${12 + 88 * position}%`,
                  background: hiding ? 'var(--line)' : heat().fill(position),
                }}
              />
            </div>
          );
        })}
      </div>
      <figcaption>vertices →</figcaption>
      {!hiding && <Legend scale={scale} />}
    </figure>
  );
}
