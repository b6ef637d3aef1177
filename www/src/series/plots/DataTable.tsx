import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';

import { Table } from '../../ui/Table';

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
          <Table head={columns} rows={rows()} tableClass="series-table" />
        </div>
      )}
    </details>
  );
}
