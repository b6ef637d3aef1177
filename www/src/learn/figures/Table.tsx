import { Table as PlainTable, type TableProps } from '../../ui/Table';

export function Table(props: Required<TableProps>) {
  return <PlainTable {...props} tableClass="learn-table" />;
}
