import { Fold } from '../../ui/Fold';
import { Table, type TableProps } from '../../ui/Table';

/** The exact numbers behind a plot. */
export function DataTable({ name, title, ...table }: TableProps & { name: string; title: string }) {
  return (
    <Fold name={name} title={title}>
      <div class="scroll" tabIndex={0} role="region" aria-label={title}>
        <Table {...table} tableClass="series-table" />
      </div>
    </Fold>
  );
}
