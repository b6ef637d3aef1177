// The files that a view offers.
import type { TableFormat, TableRequest } from '../engine/counts';
import { FAMILIES } from '../state/families';
import { sizeInWords } from '../ui/words';
import type { CountsView } from './view';

export const FORMATS: Record<TableFormat, { label: string; extension: string }> = {
  csv: { label: 'CSV', extension: 'csv' },
  xlsx: { label: 'Excel', extension: 'xlsx' },
  json: { label: 'JSON', extension: 'json' },
  latex: { label: 'LaTeX', extension: 'tex' },
  bfile: { label: 'b-file', extension: 'txt' },
};

export interface File {
  label: string;
  name: string;
  request: TableRequest;
}

/** The first is what the view shows. */
export function filesOf(view: CountsView, format: TableFormat): [File, ...File[]] {
  const { family, kind, genus, size } = view;
  const file = (
    label: string,
    of: { totals: boolean; everySize: boolean; everyGenus: boolean },
  ): File => {
    const words = [
      ...[kind, family, of.totals && 'totals', !of.everyGenus && `genus-${genus}`],
      `${FAMILIES[family].unit}s-${of.everySize ? '1-to-' : ''}${size}`,
    ];
    return {
      label,
      name: `${words.filter(Boolean).join('-')}.${FORMATS[format].extension}`,
      request: {
        family,
        kind,
        format,
        totals: of.totals,
        sizes: { from: of.everySize ? 1 : size, to: size },
        genera: of.everyGenus ? undefined : { from: genus, to: genus },
      },
    };
  };
  const totals = view.display === 'total';
  const upTo = `up to ${sizeInWords(family, size)}`;
  return [
    file(totals ? 'This total' : 'This grid', { totals, everySize: false, everyGenus: false }),
    file(`Every grid ${upTo}`, { totals: false, everySize: true, everyGenus: true }),
    file(`Totals of every genus ${upTo}`, { totals: true, everySize: true, everyGenus: true }),
    file(`Totals of genus ${genus} ${upTo}`, { totals: true, everySize: true, everyGenus: false }),
  ];
}
