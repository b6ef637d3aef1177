import type { ComponentChildren } from 'preact';

export interface TableProps {
  caption?: string;
  head: ComponentChildren[];
  /** The first cell of a row is its heading. */
  rows: ComponentChildren[][];
}

interface Props extends TableProps {
  tableClass: string;
  label?: string;
  /** The place of a column that holds text, and so is aligned to the left. */
  textColumn?: number;
}

/** A plain table, with a heading for each column and each row. */
export function Table({ caption, head, rows, tableClass, label, textColumn }: Props) {
  const aligned = (column: number) => (column === textColumn ? 'text' : undefined);
  return (
    <table class={`data ${tableClass}`} aria-label={label}>
      {caption && <caption>{caption}</caption>}
      <thead>
        <tr>
          {head.map((cell, column) => (
            <th key={column} scope="col" class={aligned(column)}>
              {cell}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([first, ...others], row) => (
          <tr key={row}>
            <th scope="row" class={aligned(0)}>
              {first}
            </th>
            {others.map((cell, column) => (
              <td key={column} class={aligned(column + 1)}>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
