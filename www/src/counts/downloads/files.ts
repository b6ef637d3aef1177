// The files that a view offers.
import type { Place, TableFormat, TableRequest } from '../../engine/counts';
import { FAMILIES } from '../../state/families';
import { sizeInWords } from '../../ui/words';
import { type Line, rangesOf } from '../line';
import { oeisOffset } from '../oeis';
import type { CountsView } from '../view';

export const FORMATS = { csv: 'CSV', xlsx: 'Excel', json: 'JSON', latex: 'LaTeX', bfile: 'b-file' };
/** The other formats end in their own names. */
const EXTENSIONS: Partial<Record<TableFormat, string>> = { latex: 'tex', bfile: 'txt' };

export interface File {
  label: string;
  name: string;
  request: TableRequest;
}

interface Contents {
  totals: boolean;
  /** The first size. Without it, the file holds one size alone. */
  from?: number;
  everyGenus?: boolean;
  /** Only the cells that lie on all of these are added up. */
  lines?: Line[];
}

/** "rooted-hypermaps-totals-genus-1-darts-1-to-8.csv". */
function fileName(place: Place, format: TableFormat, contents: Contents): string {
  const { family, kind, genus, size } = place;
  const { totals, from, everyGenus, lines } = contents;
  const words: string[] = [kind, family];
  if (totals && !lines) words.push('totals');
  if (!everyGenus) words.push(`genus-${genus}`);
  for (const { axis, value } of lines ?? []) words.push(`${axis}-${value}`);
  words.push(`${FAMILIES[family].unit}s`);
  words.push(from === undefined ? `${size}` : `${from}-to-${size}`);
  return `${words.join('-')}.${EXTENSIONS[format] ?? format}`;
}

function fileOf(place: Place, format: TableFormat, label: string, contents: Contents): File {
  const { family, kind, genus, size } = place;
  const { totals, from, everyGenus, lines } = contents;
  const sizes = { from: from ?? size, to: size };
  const genera = everyGenus ? undefined : { from: genus, to: genus };
  const request: TableRequest = { family, kind, format, totals, sizes, genera };
  if (lines) request.cells = rangesOf(lines);
  return { label, name: fileName(place, format, contents), request };
}

/** The first is what the view shows. */
export function filesOf(view: CountsView, format: TableFormat): [File, ...File[]] {
  const { family, kind, genus, size } = view;
  const file = (label: string, contents: Contents) => fileOf(view, format, label, contents);
  const first = (genus?: number) =>
    format === 'bfile' ? Math.min(oeisOffset(family, kind, genus), size) : 1;
  const totals = view.display === 'total';
  const upTo = `up to ${sizeInWords(family, size)}`;
  return [
    file(totals ? 'This total' : 'This grid', { totals }),
    file(`Every grid ${upTo}`, { totals: false, from: 1, everyGenus: true }),
    file(`Totals of every genus ${upTo}`, { totals: true, from: first(), everyGenus: true }),
    file(`Totals of genus ${genus} ${upTo}`, { totals: true, from: first(genus) }),
  ];
}

/** The sums of the cells that lie on all of `lines`, up to the size of `place`. */
export function sequenceFile(place: Place, lines: Line[], format: TableFormat): File {
  return fileOf(place, format, 'This sequence', { totals: true, from: 1, lines });
}
