// The calculator's arguments, to and from the URL.
import type { Recurrence, SequencedArguments, Limits } from '../../engine/enumeration';
import { highestGenus } from '../../state/families';
import type { ParamReader } from '../../state/paramReader';
import type { Params } from '../../state/route';

type NumberKey = Exclude<keyof SequencedArguments, 'recurrence' | 'degrees'>;

/** One number among the arguments, with its URL parameter. */
export interface Field {
  key: NumberKey;
  name: string;
  label: string;
}

const field = (key: NumberKey, name: string, label: string): Field => ({ key, name, label });
const GENUS = field('genus', 'genus', 'Genus');
const EDGES = field('size', 'edges', 'Edges');
const FACES = field('faces', 'faces', 'Faces');
const ROOT = field('rootDegree', 'root', 'Root degree');
const HYPERMAP_FIELDS = [
  GENUS,
  field('size', 'darts', 'Darts'),
  FACES,
  field('hyperedges', 'hyperedges', 'Hyperedges'),
  ROOT,
];

/** The numbers of each recurrence, in the order of the paper's arguments. */
export const FIELDS: Record<Recurrence, Field[]> = {
  hypermaps: HYPERMAP_FIELDS,
  multirooted: HYPERMAP_FIELDS,
  'face-bipartite': [
    GENUS,
    EDGES,
    field('faces', 'white', 'White faces'),
    field('hyperedges', 'black', 'Black faces'),
    field('rootDegree', 'root', 'Root half-degree'),
  ],
  maps: [GENUS, EDGES, FACES, ROOT],
};

/** All four of its cases have terms, whichever objects are counted. */
const EXAMPLE: SequencedArguments = {
  recurrence: 'hypermaps',
  genus: 1,
  size: 8,
  faces: 2,
  hyperedges: 2,
  rootDegree: 4,
  degrees: [2],
};

export function calculatorParams(args: SequencedArguments): Params {
  const { recurrence, degrees } = args;
  return {
    view: 'vertices',
    object: recurrence === 'face-bipartite' ? 'bipartite' : recurrence,
    ...Object.fromEntries(FIELDS[recurrence].map(({ key, name }) => [name, args[key]])),
    degrees: degrees.join() || undefined,
  };
}

export const EXAMPLE_PARAMS = calculatorParams(EXAMPLE);

/** The largest value of each number that any object within the limits has. */
export function maxima(recurrence: Recurrence, limits: Limits): Record<NumberKey, number> {
  const maps = recurrence === 'maps';
  const size = maps ? limits.sequencedEdges : limits.sequencedDarts;
  return {
    genus: highestGenus(maps ? 'maps' : 'hypermaps', size),
    size,
    faces: maps ? size + 1 : size,
    hyperedges: size,
    rootDegree: maps ? 2 * size : size,
  };
}

/** The same numbers for other objects, within their limits. */
export function switched(args: SequencedArguments, recurrence: Recurrence, limits: Limits) {
  const next = { ...args, recurrence };
  const max = maxima(recurrence, limits);
  for (const { key } of FIELDS[recurrence]) next[key] = Math.min(next[key], max[key]);
  return next;
}

/** A list such as "1, 3" or "[1 3]", or undefined if the text is none. */
function parseDegrees(text: string): number[] | undefined {
  const words = text.split(/[\s,[\]]+/).filter(Boolean);
  return words.every((word) => /^\d{1,6}$/.test(word)) ? words.map(Number) : undefined;
}

export function readArguments(reader: ParamReader, limits: Limits) {
  const object = reader.choice('object', ['hypermaps', 'multirooted', 'bipartite', 'maps']);
  const recurrence = object === 'bipartite' ? 'face-bipartite' : object;
  const degreesText = reader.text('degrees') ?? '';
  const degrees = parseDegrees(degreesText);
  const args: SequencedArguments = { ...EXAMPLE, recurrence, degrees: degrees ?? [] };
  const max = maxima(recurrence, limits);
  for (const { key, name } of FIELDS[recurrence]) {
    args[key] = reader.integer(name, { min: 0, max: max[key] }) ?? args[key];
  }
  return { args, degreesText, readable: degrees !== undefined };
}
