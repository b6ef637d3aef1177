import type { ComponentChildren } from 'preact';

interface Props {
  caption: string;
  head: ComponentChildren[];
  /** The first cell of a row is its heading. */
  rows: ComponentChildren[][];
}

export function Table({ caption, head, rows }: Props) {
  return (
    <table class="data learn-table">
      <caption>{caption}</caption>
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
