import type { ComponentChildren } from 'preact';

export interface TableProps {
  caption?: string;
  head: ComponentChildren[];
  /** The first cell of a row is its heading. */
  rows: ComponentChildren[][];
}

/** A plain table, with a heading for each column and each row. */
export function Table({ caption, head, rows, tableClass }: TableProps & { tableClass: string }) {
  return (
    <table class={`data ${tableClass}`}>
      {caption && <caption>{caption}</caption>}
      <thead>
        <tr>
          {head.map((cell, column) => (
            <th key={column} scope="col">
              {cell}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([first, ...others], row) => (
          <tr key={row}>
            <th scope="row">{first}</th>
            {others.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
