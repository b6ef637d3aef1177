// The files that a view offers.
import type { Place, TableFormat, TableRequest } from '../engine/counts';
import { FAMILIES } from '../state/families';
import { sizeInWords } from '../ui/words';
import { type Line, rangesOf } from './line';
import { oeisOffset } from './oeis';
import type { CountsView } from './view';

export const FORMATS = { csv: 'CSV', xlsx: 'Excel', json: 'JSON', latex: 'LaTeX', bfile: 'b-file' };
/** The other formats end in their own names. */
const EXTENSIONS: Partial<Record<TableFormat, string>> = { latex: 'tex', bfile: 'txt' };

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
    const isSequence = format === 'bfile' && of.totals;
    const first = isSequence ? oeisOffset(family, kind, of.everyGenus ? undefined : genus) : 1;
    const from = of.everySize ? Math.min(first, size) : size;
    const words = [
      ...[kind, family, of.totals && 'totals', !of.everyGenus && `genus-${genus}`],
      `${FAMILIES[family].unit}s-${of.everySize ? `${from}-to-` : ''}${size}`,
    ];
    return {
      label,
      name: `${words.filter(Boolean).join('-')}.${EXTENSIONS[format] ?? format}`,
      request: {
        family,
        kind,
        format,
        totals: of.totals,
        sizes: { from, to: size },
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

/** The sums of the cells that lie on all of `lines`, up to the size of `place`. */
export function sequenceFile(
  { family, kind, genus, size }: Place,
  lines: Line[],
  format: TableFormat,
): File {
  const numbers = lines.map(({ axis, value }) => `${axis}-${value}`);
  const words = [
    kind,
    family,
    `genus-${genus}`,
    ...numbers,
    `${FAMILIES[family].unit}s-1-to-${size}`,
  ];
  return {
    label: 'This sequence',
    name: `${words.join('-')}.${EXTENSIONS[format] ?? format}`,
    request: {
      family,
      kind,
      format,
      totals: true,
      sizes: { from: 1, to: size },
      genera: { from: genus, to: genus },
      cells: rangesOf(lines),
    },
  };
}
