import './table.css';

import type { TargetedKeyboardEvent } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

import type { Cell, CountCell, Family } from '../../engine/counts';
import { isOn } from '../../state/route';
import { BigNumber } from '../../ui/BigNumber';
import { cellInWords } from '../../ui/words';
import { sameCell } from '../view';

/** Laying out more rows of long numbers than this would make a slider stutter. */
const PAGE_ROWS = 36;

interface Props {
  family: Family;
  cells: CountCell[];
  selected: Cell | undefined;
  onSelect: (cell: Cell, byKey: boolean) => void;
}

/** The grid as plain rows. */
export function CellTable({ family, cells, selected, onSelect }: Props) {
  const chosen = cells.findIndex((cell) => sameCell(cell, selected));
  const pageOfChosen = Math.floor(Math.max(0, chosen) / PAGE_ROWS);
  const [page, setPage] = useState(pageOfChosen);
  const body = useRef<HTMLTableSectionElement>(null);
  const movedByKey = useRef(false);
  const maps = family === 'maps';

  useLayoutEffect(() => setPage(pageOfChosen), [chosen, cells]);
  useLayoutEffect(() => {
    if (!movedByKey.current || page !== pageOfChosen) return;
    movedByKey.current = false;
    body.current?.querySelector<HTMLElement>('[aria-pressed="true"]')?.focus();
  });

  function onKeyDown(event: TargetedKeyboardEvent<HTMLElement>, index: number): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (step === undefined) return;
    const next = cells[index + step];
    if (!next) return;
    event.preventDefault();
    movedByKey.current = true;
    onSelect(next, true);
  }

  const lastPage = Math.floor((cells.length - 1) / PAGE_ROWS);
  const first = Math.min(page, lastPage) * PAGE_ROWS;
  const rows = cells.slice(first, first + PAGE_ROWS);
  const tabStop = chosen >= first && chosen < first + rows.length ? chosen : first;
  return (
    <>
      <div class="scroll counts-table">
        <table class="data" aria-label="Counts by cell">
          <thead>
            <tr>
              <th scope="col">Vertices</th>
              {!maps && <th scope="col">Hyperedges</th>}
              <th scope="col">Faces</th>
              <th scope="col">Count</th>
            </tr>
          </thead>
          <tbody ref={body}>
            {rows.map((cell, offset) => {
              const index = first + offset;
              const covered = isOn('hide') && index !== chosen;
              return (
                <tr key={offset} onClick={() => onSelect(cell, false)}>
                  <td>{cell.vertices}</td>
                  {!maps && <td>{cell.hyperedges}</td>}
                  <td>{cell.faces}</td>
                  <td>
                    <button
                      aria-pressed={index === chosen}
                      tabIndex={index === tabStop ? 0 : -1}
                      onKeyDown={(event) => onKeyDown(event, index)}
                    >
                      <span class="visually-hidden">{cellInWords(family, cell)}: </span>
                      {covered ? '?' : <BigNumber value={cell.count} />}
                    </button>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {cells.length > PAGE_ROWS && (
        <div class="row spread">
          <button class="button small" disabled={first === 0} onClick={() => setPage(page - 1)}>
            Previous
          </button>
          <small role="status">
            Rows {first + 1} to {first + rows.length} of {cells.length}
          </small>
          <button
            class="button small"
            disabled={first + PAGE_ROWS >= cells.length}
            onClick={() => setPage(page + 1)}
          >
            Next
          </button>
        </div>
      )}
    </>
  );
}
