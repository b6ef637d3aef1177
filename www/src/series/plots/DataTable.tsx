import { Fold } from '../../ui/Fold';
import { Table, type TableProps } from '../../ui/Table';

/** The exact numbers behind a plot. */
export function DataTable({ title, ...table }: TableProps & { title: string }) {
  return (
    <Fold title={title}>
      <div class="scroll series-data" tabIndex={0} role="region" aria-label={title}>
        <Table {...table} tableClass="series-table" />
      </div>
    </Fold>
  );
}
