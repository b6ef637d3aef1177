import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';

interface Props {
  title: string;
  columns: string[];
  /** Called only while the table is open. The first cell of a row is its heading. */
  rows: () => ComponentChildren[][];
}

/** The exact numbers behind a plot. */
export function DataTable({ title, columns, rows }: Props) {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {open && (
        <div class="scroll series-data" tabIndex={0} role="region" aria-label={title}>
          <table class="data series-table">
            <thead>
              <tr>
                {columns.map((column) => (
                  <th key={column} scope="col">
                    {column}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows().map(([heading, ...cells], row) => (
                <tr key={row}>
                  <th scope="row">{heading}</th>
                  {cells.map((cell, column) => (
                    <td key={column}>{cell}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </details>
  );
}
