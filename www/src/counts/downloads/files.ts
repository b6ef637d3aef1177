// The files that a view offers.
import type { Restricted, RestrictedPlace, TableFormat, TableRequest } from '../../engine/counts';
import { degreeSetItems, type Part, PART_NAMES, partsOf } from '../../state/degrees';
import { FAMILIES } from '../../state/families';
import { degreeListText } from '../../ui/PassportText';
import { sizeInWords } from '../../ui/words';
import { type Line, linesThrough, rangesOf } from '../line';
import { oeisOffset } from '../oeis';
import type { CountsView } from '../view';

export const FORMATS = { csv: 'CSV', xlsx: 'Excel', json: 'JSON', latex: 'LaTeX', bfile: 'b-file' };
/** The other formats end in their own names. */
const EXTENSIONS: Partial<Record<TableFormat, string>> = { latex: 'tex', bfile: 'txt' };

export interface File extends Restricted {
  label: string;
  name: string;
  request: TableRequest;
  /** It has a row for each passport. */
  byDegrees?: boolean;
}

interface Contents {
  totals: boolean;
  /** The first size. Without it, the file holds one size alone. */
  from?: number;
  everyGenus?: boolean;
  /** Only the cells that lie on all of these are added up. */
  lines?: Line[];
  /** The last words of its name. */
  split?: string;
}

/** The sets of degrees in a name are cut to this many items, since file systems limit its length. */
const NAMED_ITEMS = 6;

function restrictionWords({ family, degrees }: RestrictedPlace): string[] {
  return partsOf(family).flatMap((part) => {
    const items = degreeSetItems(degrees?.[part] ?? [], '-to-');
    if (items.length === 0) return [];
    const named = items.length > NAMED_ITEMS ? [...items.slice(0, NAMED_ITEMS), 'etc'] : items;
    return [PART_NAMES[part], 'degrees', ...named];
  });
}

/** "rooted-hypermaps-totals-genus-1-darts-1-to-8.csv". */
function fileName(place: RestrictedPlace, format: TableFormat, contents: Contents): string {
  const { family, kind, genus, size } = place;
  const { totals, from, everyGenus, lines, split } = contents;
  const words: string[] = [kind, family, ...restrictionWords(place)];
  if (totals && !lines) words.push('totals');
  if (!everyGenus) words.push(`genus-${genus}`);
  for (const { axis, value } of lines ?? []) words.push(`${axis}-${value}`);
  words.push(`${FAMILIES[family].unit}s`);
  words.push(from === undefined ? `${size}` : `${from}-to-${size}`);
  if (split) words.push(split);
  return `${words.join('-')}.${EXTENSIONS[format] ?? format}`;
}

function fileOf(
  place: RestrictedPlace,
  format: TableFormat,
  label: string,
  contents: Contents,
): File {
  const { family, kind, genus, size } = place;
  const { totals, from, everyGenus, lines } = contents;
  const sizes = { from: from ?? size, to: size };
  const genera = everyGenus ? undefined : { from: genus, to: genus };
  const request: TableRequest = { family, kind, format, totals, sizes, genera };
  if (lines) request.cells = rangesOf(lines);
  return { label, name: fileName(place, format, contents), request, degrees: place.degrees };
}

/** The first is what the view shows. */
export function filesOf(view: CountsView, format: TableFormat): [File, ...File[]] {
  const { family, kind, genus, size } = view;
  const file = (label: string, contents: Contents) => fileOf(view, format, label, contents);
  const first = (genus?: number) =>
    format === 'bfile' && !view.degrees ? Math.min(oeisOffset(family, kind, genus), size) : 1;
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
export function sequenceFile(place: RestrictedPlace, lines: Line[], format: TableFormat): File {
  return fileOf(place, format, 'This sequence', { totals: true, from: 1, lines });
}

function linesOfCell({ family, cell }: RestrictedPlace): Line[] {
  const lines = cell ? linesThrough(cell) : [];
  return lines.filter(({ axis }) => partsOf(family).includes(axis));
}

/** Every passport of the cell of `place`. */
export function passportsFile(place: RestrictedPlace, format: TableFormat): File {
  const contents = { totals: false, lines: linesOfCell(place), split: 'by-degrees' };
  return { ...fileOf(place, format, 'The whole cell', contents), byDegrees: true };
}

/** Of the file that splits the cell of `place` by the degrees of `part`, after those `chosen`. */
export function stepFileName(
  place: RestrictedPlace,
  chosen: number[][],
  part: Part,
  format: TableFormat,
): string {
  const lists = chosen.map((degrees) => `${degreeListText(degrees).replaceAll(' ', '.')}-`);
  const split = `${lists.join('')}by-${PART_NAMES[part]}-degrees`;
  return fileName(place, format, { totals: false, lines: linesOfCell(place), split });
}
