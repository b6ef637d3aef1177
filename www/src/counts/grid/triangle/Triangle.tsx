import './triangle.css';

import type { TargetedKeyboardEvent, TargetedMouseEvent } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';

import type { Cell, CountCell } from '../../../engine/counts';
import { isOn } from '../../../state/route';
import { BigNumber } from '../../../ui/BigNumber';
import { logScale } from '../../../ui/magnitude';
import { type Box, useBox } from '../../../ui/useBox';
import { cellInWords } from '../../../ui/words';
import type { Line } from '../../line';
import { sameCell } from '../../view';
import { heat } from '../heat';
import { Legend } from '../Legend';
import { Axes } from './Axes';
import {
  dualCells,
  type Extent,
  extentOf,
  ROW_HEIGHT,
  TriangleGeometry,
  withEmptyCells,
} from './geometry';
import { Hexagons, Numbers } from './Hexagons';

/** The room for the axes and the widest cell, in em. */
const MARGIN = { side: 1.6, top: 1, bottom: 3.9 };
const WIDEST_CELL = 7.5;

function fit({ side, least }: Extent, { width, height, em }: Box): TriangleGeometry {
  const rows = (side - 1) * ROW_HEIGHT + 2 / Math.sqrt(3);
  const room = height - (MARGIN.top + MARGIN.bottom) * em;
  const pitchByWidth = (width - 2 * MARGIN.side * em) / side;
  const pitchByHeight = room / rows;
  const pitch = Math.max(0.1, Math.min(WIDEST_CELL * em, pitchByWidth, pitchByHeight));
  const y = MARGIN.top * em + (room - rows * pitch) / 2 + pitch / Math.sqrt(3);
  return new TriangleGeometry(side, pitch, { x: width / 2, y }, least);
}

interface Props {
  /** The cells of a grid that are not zero. There is at least one. */
  cells: CountCell[];
  /** A restriction of the degrees leaves some cells empty, and makes dual cells differ. */
  isRestricted: boolean;
  /** The cells are those of an earlier grid: they hold its place, without numbers or axes. */
  outdated: boolean;
  selected: Cell | undefined;
  line: Line | undefined;
  onSelect: (cell: Cell | undefined, byKey: boolean) => void;
  onSelectLine: (line: Line) => void;
}

export function Triangle(props: Props) {
  const { isRestricted, outdated, selected, line, onSelect, onSelectLine } = props;
  const cells = useMemo(() => withEmptyCells(props.cells), [props.cells]);
  const frame = useRef<HTMLDivElement>(null);
  const box = useBox(frame);
  const [pointed, setPointed] = useState<{ cells: CountCell[]; cell: CountCell }>();
  const hiding = isOn('hide');

  const { side, least } = useMemo(() => extentOf(cells), [cells]);
  const geometry = useMemo(
    () => fit({ side, least }, box),
    [side, least.vertices, least.hyperedges, least.faces, box],
  );
  const scale = useMemo(() => logScale(props.cells.map((cell) => cell.count)), [props.cells]);

  // While answers are hidden, selecting a cell uncovers it for good.
  const uncovered = useMemo(() => new Set<string>(), [cells, hiding]);
  const name = (cell: Cell) => `${cell.vertices},${cell.faces}`;
  if (hiding && selected && !outdated) uncovered.add(name(selected));
  const isShown = (cell: Cell) => !hiding || uncovered.has(name(cell));

  const layer = { geometry, cells, scale, heat: heat(), em: box.em, isShown };
  const inputs = [geometry, cells, layer.heat, uncovered, uncovered.size];
  const hexagons = useMemo(() => <Hexagons {...layer} />, inputs);
  const numbers = useMemo(() => <Numbers {...layer} />, inputs);

  // A link can select a cell that the degrees rule out.
  const current =
    outdated || !selected ? undefined : geometry.cell(selected.vertices, selected.faces);

  function cellUnder({ clientX, clientY, currentTarget }: TargetedMouseEvent<HTMLElement>) {
    const { left, top } = currentTarget.getBoundingClientRect();
    const place = outdated ? undefined : geometry.cellAt({ x: clientX - left, y: clientY - top });
    return place && cells.find((cell) => sameCell(cell, place));
  }

  function onKeyDown(event: TargetedKeyboardEvent<HTMLElement>): void {
    if (outdated || event.altKey || event.metaKey) return;
    if (event.key === 'Escape') onSelect(undefined, true);
    const selects = event.key.startsWith('Arrow') || event.key === 'Enter' || event.key === ' ';
    if (!selects) return;
    event.preventDefault();
    setPointed(undefined);
    const next = current ? geometry.step(current, event.key) : geometry.middle();
    if (next) onSelect(next, true);
  }

  const hovered = pointed?.cells === cells && !outdated ? pointed.cell : undefined;
  const outline = geometry.hexagons(Math.max(geometry.pitch, 0.5 * box.em));
  const twins = current && !isRestricted ? dualCells(current) : [];
  const duals = [...new Set(twins.map(outline))].join('');
  const onLine = line && !outdated ? cells.filter((cell) => cell[line.axis] === line.value) : [];
  const chosen = (current ? [current] : onLine).map(outline).join('');
  const readout = hovered ?? (current && cells.find((cell) => sameCell(cell, current)));

  return (
    <div class="counts-triangle" data-outdated={outdated || undefined}>
      <div
        ref={frame}
        class="counts-frame"
        role="application"
        tabIndex={0}
        aria-label="Triangle of counts by vertices, hyperedges and faces. The arrow keys select a cell. The table view has the same numbers."
        style={{ cursor: hovered && 'pointer' }}
        onKeyDown={onKeyDown}
        onClick={(event) => {
          if (!outdated) onSelect(cellUnder(event), false);
        }}
        onPointerMove={(event) => {
          const cell = event.pointerType === 'touch' ? undefined : cellUnder(event);
          if (cell !== hovered) setPointed(cell && { cells, cell });
        }}
        onPointerLeave={() => setPointed(undefined)}
      >
        {box.width > 0 && (
          <svg width={box.width} height={box.height} aria-hidden="true">
            {hexagons}
            {!outdated && numbers}
            {!outdated && (
              <Axes
                geometry={geometry}
                em={box.em}
                marked={hovered ?? current ?? (line && { [line.axis]: line.value })}
                onSelect={onSelectLine}
              />
            )}
            <path class="counts-halo thin" d={duals} />
            <path
              class="counts-twins"
              d={duals}
              data-dashed={geometry.pitch > box.em || undefined}
            />
            {hovered && <path class="counts-hovered" d={outline(hovered)} />}
            <path class="counts-halo" d={chosen} />
            <path class="counts-selected" d={chosen} />
          </svg>
        )}
      </div>
      <p class="counts-readout" aria-live={hovered ? 'off' : 'polite'}>
        {readout ? (
          <>
            {cellInWords('hypermaps', readout)}:{' '}
            <strong>{isShown(readout) ? <BigNumber value={readout.count} /> : '?'}</strong>
          </>
        ) : (
          <span class="muted">Select a cell, or a number on an axis for its line.</span>
        )}
      </p>
      {!outdated && !hiding && <Legend scale={scale} />}
    </div>
  );
}
