// What a link to the Inspect page says.
import type { PictureStyle } from '../engine/explore';
import { ParamReader, quoted } from '../state/paramReader';
import type { Camera, Part } from '../ui/picture';
import { type EquationSettings, readEquationSettings } from './equation/settings';
import { textFromLink } from './longTexts';
import { VIEW_KEYS, type ViewKey, VIEWS } from './views';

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
  /** Undefined leaves the colours to the names of R and L. */
  blackVertices: boolean | undefined;
  /** Whether the picture is the tap-to-build editor. */
  editing: boolean;
  /** How the view on show is zoomed, turned or moved. */
  camera: Camera | undefined;
  /** The part that stays lit. */
  picked: Part | undefined;
  /** The steps of the face walk from that part's dart. */
  steps: number;
  /** Which automorphism is shown, from 1. */
  automorphism: number;
  equation: EquationSettings;
  problems: string[];
}

export const FIRST_EXAMPLE = 'fano-plane';

/** The examples that the flat view would crush, and that therefore open in their true shape. */
const TILINGS = ['klein-quartic', 'bolza-surface', 'bring-surface'];

/** The view that an example asks for, if any. */
export function viewOfExample(key: string): ViewKey | undefined {
  return TILINGS.includes(key) ? 'true-shape' : undefined;
}

/** The parameters that name the hypermap. */
export const SOURCE_PARAMS = ['text', 'reading', 'R', 'L', 'example'];
const CAMERA_PARAMS = VIEW_KEYS.map((key) => VIEWS[key].camera.param);

/** Clears all that belongs to the hypermap on show, before another is named. */
export const NO_SOURCE = Object.fromEntries(
  [...SOURCE_PARAMS, ...CAMERA_PARAMS, 'outer', 'pick', 'walk', 'factor'].map((name) => [
    name,
    undefined,
  ]),
);

function readTyped(reader: ParamReader, textName: string, readingName: string): Typed | undefined {
  const value = reader.text(textName);
  const reading = reader.text(readingName) ?? '';
  if (value === undefined) return undefined;
  const text = textFromLink(value);
  if (text === undefined) {
    reader.problems.push('Its text was too long for a link to hold. Paste or open it again.');
  }
  return { text: text ?? '', reading };
}

function readSource(reader: ParamReader): Source {
  const typed = readTyped(reader, 'text', 'reading');
  const lines: string[] = [];
  for (const name of ['R', 'L']) {
    const list = reader.text(name)?.trim();
    if (list === undefined) continue;
    const hasBrackets = list.startsWith('(') || list.startsWith('[');
    lines.push(hasBrackets ? `${name} = ${list}` : `${name} = [${list}]`);
  }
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

function readCamera(reader: ParamReader, view: ViewKey): Camera | undefined {
  const { param, numbers } = VIEWS[view].camera;
  const text = reader.text(param);
  if (text === undefined) return undefined;
  const camera = text.split(',').map((number) => (number.trim() === '' ? NaN : Number(number)));
  if (camera.length === numbers && camera.every(Number.isFinite)) return camera;
  reader.problems.push(`${param} must be ${numbers} numbers, so ${quoted(text)} was ignored.`);
  return undefined;
}

function readPicked(reader: ParamReader): Part | undefined {
  const text = reader.text('pick');
  if (text === undefined) return undefined;
  const [, kind, dart] = /^(dart|vertex|hyperedge|face):([1-9]\d{0,8})$/.exec(text) ?? [];
  if (kind) return { kind: kind as Part['kind'], dart: Number(dart) };
  reader.problems.push(`pick names a part, as in face:3, so ${quoted(text)} was ignored.`);
  return undefined;
}

function readBlackVertices(reader: ParamReader): boolean | undefined {
  if (reader.text('vertex-colour') === undefined) return undefined;
  return reader.choice('vertex-colour', ['white', 'black']) === 'black';
}

/** The view of a link that names none. Only the flat view has styles, so a link with a style means that view. */
function usualView(source: Source, params: URLSearchParams): ViewKey {
  if (params.has('style') || !('example' in source)) return 'flat';
  return viewOfExample(source.example) ?? 'flat';
}

export function readView(params: URLSearchParams): View {
  const reader = new ParamReader(params);
  const source = readSource(reader);
  const usual = usualView(source, params);
  const shown = reader.choice('view', [usual, ...VIEW_KEYS.filter((key) => key !== usual)]);
  // Each view keeps its own camera while another is on show.
  const cameras = new Map(VIEW_KEYS.map((key) => [key, readCamera(reader, key)]));
  return {
    source,
    shown,
    second: readTyped(reader, 'compare', 'compare-reading'),
    style: reader.choice('style', ['bipartite', 'regions', 'medial', 'map']),
    outer: reader.integer('outer', { min: 1, max: Number.MAX_SAFE_INTEGER }),
    rooted: reader.choice('root', ['0', '1']) === '1',
    labels: reader.choice('labels', ['1', '0']) === '1',
    blackVertices: readBlackVertices(reader),
    editing: reader.choice('edit', ['0', '1']) === '1',
    camera: cameras.get(shown),
    picked: readPicked(reader),
    steps: reader.integer('walk', { min: 0, max: Number.MAX_SAFE_INTEGER }) ?? 0,
    automorphism: reader.integer('automorphism', { min: 1, max: Number.MAX_SAFE_INTEGER }) ?? 2,
    equation: readEquationSettings(reader),
    problems: reader.finish(),
  };
}
