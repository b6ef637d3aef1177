import { useMemo } from 'preact/hooks';

import type { Cell, CountCell } from '../../engine/counts';
import { isOn } from '../../state/route';
import { logScale } from '../../ui/magnitude';
import { sameCell } from '../view';
import { heat } from './heat';
import { Legend } from './Legend';

/** With more columns than this, only every fifth has room for its number. */
const NUMBERED_COLUMNS = 16;

interface Props {
  cells: CountCell[];
  selected: Cell | undefined;
  onSelect: (cell: Cell, byKey: boolean) => void;
}

/** The grid of maps has one dimension, so its picture is a row of columns. The table serves the keyboard. */
export function MapChart({ cells, selected, onSelect }: Props) {
  const scale = useMemo(() => logScale(cells.map((cell) => cell.count)), [cells]);
  const hiding = isOn('hide');
  return (
    <figure class="counts-chart">
      <div
        role="img"
        aria-label="The counts by vertices, as columns. The table has the same numbers."
      >
        {cells.map((cell) => {
          const position = hiding ? 0.5 : scale.position(cell.count);
          const isNumbered =
            cells.length <= NUMBERED_COLUMNS || cell.vertices % 5 === 0 || cell.vertices === 1;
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
