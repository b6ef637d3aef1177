import { useState } from 'preact/hooks';

import type { CountCell, CountGrid } from '../../engine/counts';
import type { Cell } from '../../engine/explore';
import { cellInWords } from '../../ui/words';

const numbers = ({ vertices, hyperedges, faces }: CountCell) => [vertices, hyperedges, faces];
const areDual = (a: CountCell, b: CountCell) =>
  numbers(a).sort().join() === numbers(b).sort().join();

/** No line breaks between a number and its noun. */
export function cellWords(cell: Cell): string {
  return cellInWords('hypermaps', cell).replace(/(?<=\d) /g, '\u00a0');
}

interface Props {
  grid: CountGrid;
  /** Until `revealed`, the duals of this cell are hidden. */
  known: CountCell;
  revealed: boolean;
}

/** A small grid of counts. Choosing a cell lights up its duals. */
export function Triangle({ grid, known, revealed }: Props) {
  const [chosen, setChosen] = useState(known);
  const rows = [...new Set(grid.cells.map((cell) => cell.faces))].sort((a, b) => b - a);
  const button = (cell: CountCell) => {
    const count = revealed || cell === known || !areDual(cell, known) ? cell.count : '?';
    return (
      <button
        key={cell.vertices}
        aria-label={`${cellWords(cell)}: ${count}`}
        aria-pressed={revealed ? areDual(cell, chosen) : cell === known}
        onClick={() => setChosen(revealed ? cell : known)}
      >
        <b>{count}</b> <small>{numbers(cell).join(', ')}</small>
      </button>
    );
  };
  return (
    <figure class="learn-triangle">
      {rows.map((faces) => (
        <div key={faces}>{grid.cells.filter((cell) => cell.faces === faces).map(button)}</div>
      ))}
      <figcaption>Under each count: vertices, hyperedges, faces.</figcaption>
    </figure>
  );
}
