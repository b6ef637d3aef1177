// What a link to the Inspect page says.
import type { PictureStyle } from '../engine/explore';
import { ParamReader } from '../state/paramReader';
import { textFromLink } from './longTexts';
import { VIEW_KEYS, type ViewKey } from './views';

/** A text, and the key of the reading that is asked for. */
export interface Typed {
  text: string;
  reading: string;
}

/** Where the hypermap comes from. `lists` is the R and L of a link, written as a text. */
export type Source = Typed | { lists: string } | { example: string };

export interface View {
  source: Source;
  /** The hypermap to compare with. */
  second: Typed | undefined;
  /** How the surface is shown. */
  shown: ViewKey;
  style: PictureStyle;
  /** A dart of the face to put outside. */
  outer: number | undefined;
  rooted: boolean;
  labels: boolean;
  /** Whether the picture is the tap-to-build editor. */
  editing: boolean;
  problems: string[];
}

export const FIRST_EXAMPLE = 'fano-plane';

/** The examples that the flat view would crush, and that therefore open in their true shape. */
const TILINGS = ['klein-quartic', 'bolza-surface', 'bring-surface'];

/** The view that an example asks for, if any. */
export function viewOfExample(key: string): ViewKey | undefined {
  return TILINGS.includes(key) ? 'true-shape' : undefined;
}

/** Clears all that belongs to the hypermap on show, before another is named. */
export const NO_SOURCE = Object.fromEntries(
  ['text', 'reading', 'R', 'L', 'example', 'outer'].map((name) => [name, undefined]),
);

function readTyped(reader: ParamReader, textName: string, readingName: string): Typed | undefined {
  const [value, reading = ''] = [reader.text(textName), reader.text(readingName)];
  if (value === undefined) return undefined;
  const text = textFromLink(value);
  if (text === undefined) {
    reader.problems.push('Its text was too long for a link to hold. Paste or open it again.');
  }
  return { text: text ?? '', reading };
}

function readSource(reader: ParamReader): Source {
  const typed = readTyped(reader, 'text', 'reading');
  const lines = ['R', 'L'].flatMap((name) => {
    const list = reader.text(name)?.trim();
    if (list === undefined) return [];
    return /^[([]/.test(list) ? `${name} = ${list}` : `${name} = [${list}]`;
  });
  const example = reader.text('example');
  const sources = [
    typed,
    lines.length > 0 ? { lists: lines.join('\n') } : undefined,
    example === undefined ? undefined : { example },
  ].filter((source) => source !== undefined);
  if (sources.length > 1) {
    reader.problems.push(
      `It names several hypermaps, so ${typed ? 'text was' : 'R and L were'} used.`,
    );
  }
  return sources[0] ?? { example: FIRST_EXAMPLE };
}

export function readView(params: URLSearchParams): View {
  const reader = new ParamReader(params);
  const source = readSource(reader);
  // Only the flat view has styles, so a link that names one means that view.
  const usual =
    ('example' in source && !params.has('style') && viewOfExample(source.example)) || 'flat';
  return {
    source,
    shown: reader.choice('view', [usual, ...VIEW_KEYS.filter((key) => key !== usual)]),
    second: readTyped(reader, 'compare', 'compare-reading'),
    style: reader.choice('style', ['bipartite', 'regions', 'medial', 'map']),
    outer: reader.integer('outer', { min: 1, max: Number.MAX_SAFE_INTEGER }),
    rooted: reader.choice('root', ['0', '1']) === '1',
    labels: reader.choice('labels', ['1', '0']) === '1',
    editing: reader.choice('edit', ['0', '1']) === '1',
    problems: reader.finish(),
  };
}
