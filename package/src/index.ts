// The package's API. Each call works on the calling thread, so a page should make long ones in a worker.
// A request that is refused rejects with an Error whose message names the cause and the fix.
import type { CountLayer, Family } from '../../www/wasm/counts/counts.js';
import type { Chirality, GallerySource } from '../../www/wasm/enumeration/enumeration.js';
import type { BelyiFormat, BelyiFunction, BelyiOptions, Dessin } from './belyiTypes.js';
import { type Explore, loadBelyi, loadCounts, loadEnumeration, loadExplore } from './core.js';
import { allowedDegrees, countByDegrees, DEGREE_OPTIONS } from './degrees.js';
import type {
  CellOptions,
  CountOptions,
  CountRow,
  DrawOptions,
  DualOptions,
  Facts,
  Hypermap,
  Input,
  Inspection,
  ListOptions,
  Range,
  ReadOptions,
  Size,
  WriteOptions,
} from './types.js';
import { checkView, outerDart, VIEWS } from './views.js';

export type {
  BelyiFormat,
  BelyiFunction,
  BelyiOptions,
  Decimal,
  Dessin,
  ExactFunction,
  Expressions,
  Place,
} from './belyiTypes.js';
export type {
  Complex,
  CountOptions,
  CountRow,
  DrawOptions,
  DualOptions,
  Facts,
  Hypermap,
  Input,
  Inspection,
  Kind,
  ListOptions,
  Range,
  ReadOptions,
  WriteOptions,
} from './types.js';

/** Hypermaps fetched from the core at a time. */
const PAGE = 64;

const DUALITIES: string[] = [
  'swap-vertices-hyperedges',
  'swap-vertices-faces',
  'swap-hyperedges-faces',
  'rotate-forward',
  'rotate-backward',
];

const CELL_OPTIONS = ['vertices', 'hyperedges', 'faces'];

/** Whether a value is a number that the core's unsigned 32-bit integers cannot hold. */
function isUnfitNumber(value: unknown): boolean {
  if (typeof value !== 'number') return false;
  return !Number.isInteger(value) || value < 0 || value >= 2 ** 32;
}

function checkOptions(options: object, known: string[]): void {
  for (const [name, value] of Object.entries(options) as [string, unknown][]) {
    if (!known.includes(name)) {
      throw new Error(`There is no option "${name}". Use ${known.join(', ')}.`);
    }
    const values: unknown[] = Array.isArray(value) ? value : [value];
    if (values.some(isUnfitNumber)) {
      throw new Error(`${name} takes small whole numbers from 0, not ${String(value)}.`);
    }
  }
}

function familyAndSize<T>({ darts, edges }: Size<T>): [Family, T] {
  if (darts !== undefined && edges === undefined) return ['hypermaps', darts];
  if (edges !== undefined && darts === undefined) return ['maps', edges];
  throw new Error('Give either darts, for hypermaps, or edges, for ordinary maps.');
}

function ends(range: Range): { from: number; to: number } {
  if (Array.isArray(range)) return { from: range[0], to: range[1] };
  return { from: range, to: range };
}

function optionalEnds(range: Range | undefined) {
  return range === undefined ? undefined : ends(range);
}

function cellRanges(options: CellOptions) {
  return {
    vertices: optionalEnds(options.vertices),
    hyperedges: optionalEnds(options.hyperedges),
    faces: optionalEnds(options.faces),
  };
}

function textOf(wasm: Explore, input: Input): string {
  if (input instanceof Uint8Array) return wasm.decodeFile(input);
  return typeof input === 'string' ? input : wasm.writeCycles({ hypermap: input });
}

function read(wasm: Explore, input: Input, options: ReadOptions) {
  const request = { text: textOf(wasm, input), reading: options.reading?.toString() };
  const { reading, error } = wasm.readHypermap(request);
  if (reading) return reading;
  const offers = error?.alternatives.map(({ key, label }) => `or: ${label}, with reading "${key}"`);
  throw new Error([error?.message, ...(offers ?? [])].join('\n'));
}

const LIST_OPTIONS = [
  'genus',
  ...CELL_OPTIONS,
  'kind',
  ...DEGREE_OPTIONS,
  'groupOrder',
  'automorphisms',
  'reflexible',
  'chiral',
  'facts',
];

function chirality({ reflexible, chiral }: ListOptions): Chirality | undefined {
  if (reflexible === undefined && chiral === undefined) return undefined;
  if (reflexible === chiral) {
    throw new Error('Each hypermap is either reflexible or chiral. Give only one of the two.');
  }
  return (reflexible ?? !chiral) ? 'reflexible' : 'chiral';
}

function listSource(options: ListOptions): GallerySource {
  // The order of a group may be far larger than any other number.
  const { groupOrder, ...small } = options;
  if (typeof groupOrder === 'number' && !Number.isSafeInteger(groupOrder)) {
    throw new Error(`groupOrder takes a whole number, or past 2^53 a BigInt, not ${groupOrder}.`);
  }
  const { passport, genus, kind = 'rooted', automorphisms } = options;
  const sizes = passport === undefined ? ['darts', 'edges'] : [];
  checkOptions(small, [...sizes, 'passport', ...LIST_OPTIONS]);
  const [family, size] =
    options.passport === undefined ? familyAndSize<number>(options) : (['hypermaps', 1] as const);
  return {
    selection: { family, kind, size, genus, ranges: cellRanges(options) },
    passport,
    degrees: allowedDegrees(options),
    only: chirality(options),
    groupOrder: groupOrder?.toString(),
    automorphisms,
  };
}

function factsOf(wasm: Explore, hypermap: Hypermap): Facts {
  const group = wasm.hypermapMonodromy({ hypermap });
  return {
    R: hypermap.R,
    L: hypermap.L,
    ...wasm.hypermapFacts({ hypermap }),
    monodromyOrder: group.order ? BigInt(group.order) : undefined,
    monodromyName: group.name,
    primitive: group.primitive,
  };
}

function totalRow(family: Family, { genus, size, count }: CountLayer): CountRow {
  if (family === 'maps') return { genus, edges: size, count: BigInt(count) };
  return { genus, darts: size, count: BigInt(count) };
}

function cellRows(family: Family, { genus, size, cells }: CountLayer): CountRow[] {
  return cells.map(({ vertices, hyperedges, faces, count }) => {
    if (family === 'maps') return { genus, edges: size, vertices, faces, count: BigInt(count) };
    return { genus, darts: size, vertices, hyperedges, faces, count: BigInt(count) };
  });
}

const COUNT_OPTIONS = ['genus', ...CELL_OPTIONS, 'kind', 'totals', ...DEGREE_OPTIONS, 'byDegrees'];

/** Exact counts, as the rows of the CSV table. Counts of zero have no row. */
export async function count(options: CountOptions): Promise<CountRow[]> {
  const { passport, genus, kind = 'rooted', totals = false, byDegrees = false } = options;
  const sizeOptions = passport === undefined ? ['darts', 'edges'] : [];
  checkOptions(options, [...sizeOptions, 'passport', ...COUNT_OPTIONS]);
  // A passport gives its own size.
  const [family, sizes] =
    options.passport === undefined ? familyAndSize<Range>(options) : (['hypermaps', 0] as const);
  const request = {
    family,
    kind,
    sizes: ends(sizes),
    genera: optionalEnds(genus),
    cells: cellRanges(options),
    totals,
    format: 'csv',
  } as const;
  const degrees = { passport, ...allowedDegrees(options) };
  if (byDegrees || Object.values(degrees).some((wanted) => wanted !== undefined)) {
    return countByDegrees({ table: request, degrees, byDegrees });
  }
  const wasm = await loadCounts();
  const answer = wasm.count(request, false);
  const layers = 'layers' in answer ? answer.layers : [];
  if (totals) return layers.map((layer) => totalRow(family, layer));
  return layers.flatMap((layer) => cellRows(family, layer));
}

/** Each hypermap or map exactly once, lazily, in a stable order. */
export function list(options: ListOptions & { facts: true }): AsyncGenerator<Facts, void>;
export function list(options: ListOptions): AsyncGenerator<Hypermap, void>;
export async function* list(options: ListOptions): AsyncGenerator<Hypermap, void> {
  const source = listSource(options);
  const wasm = await loadEnumeration();
  const explore = options.facts ? await loadExplore() : undefined;
  let after: Hypermap | undefined;
  let ended = false;
  while (!ended) {
    const page = wasm.listPage({ source, after, count: PAGE });
    // A copy, since the caller may change what it is given.
    after = structuredClone(page.hypermaps.at(-1));
    ended = page.ended;
    for (const hypermap of page.hypermaps) yield explore ? factsOf(explore, hypermap) : hypermap;
  }
}

/** If the modulus is refused, the other facts still stand, and a note gives the reason. */
function modulusOf(wasm: Explore, hypermap: Hypermap) {
  try {
    const { tau, jInvariant } = wasm.modulusNumbers({ hypermap });
    return { tau, jInvariant, notes: [] };
  } catch (error) {
    if (!(error instanceof Error && error.name === 'Refusal')) throw error;
    const note = `The modulus is not computed. ${error.message}`;
    return { tau: undefined, jInvariant: undefined, notes: [note] };
  }
}

/** The facts about a hypermap, and how it was read. */
export async function inspect(input: Input, options: ReadOptions = {}): Promise<Inspection> {
  checkOptions(options, ['reading']);
  const wasm = await loadExplore();
  const { hypermap, names, notes, warnings, alternatives } = read(wasm, input, options);
  const torus = modulusOf(wasm, hypermap);
  return {
    ...factsOf(wasm, hypermap),
    names,
    notes: [...notes, ...warnings, ...torus.notes],
    warnings,
    alternatives,
    modulus: torus.tau,
    jInvariant: torus.jInvariant,
  };
}

/** The hypermap in which vertices, hyperedges and faces have changed places. Every dart keeps its number. */
export async function dual(input: Input, options: DualOptions = {}): Promise<Hypermap> {
  checkOptions(options, ['duality', 'reading']);
  const { duality = 'swap-vertices-faces' } = options;
  if (!DUALITIES.includes(duality)) {
    throw new Error(`There is no duality "${duality}". Use ${DUALITIES.join(', ')}.`);
  }
  const wasm = await loadExplore();
  const { hypermap } = read(wasm, input, options);
  return wasm.dual({ hypermap, duality }).hypermap;
}

/** The hypermap with every cyclic order reversed. */
export async function mirror(input: Input, options: ReadOptions = {}): Promise<Hypermap> {
  checkOptions(options, ['reading']);
  const wasm = await loadExplore();
  const { hypermap } = read(wasm, input, options);
  return wasm.dual({ hypermap, duality: 'identity', mirror: true }).hypermap;
}

/** A picture of a hypermap on its surface, or its geometry as JSON text. */
export async function draw(input: Input, options: DrawOptions = {}): Promise<string> {
  checkOptions(options, [
    'view',
    'format',
    'style',
    'rooted',
    'labels',
    'vertexColour',
    'outerFace',
    'reading',
  ]);
  const {
    view = 'flat',
    format = 'svg',
    style = 'bipartite',
    rooted = false,
    labels = true,
    vertexColour,
    outerFace,
  } = options;
  checkView(view, format, style);
  if (vertexColour !== undefined && !['white', 'black'].includes(vertexColour)) {
    throw new Error(`There is no vertexColour "${vertexColour}". Use white or black.`);
  }
  const [wasm, drawView] = await Promise.all([loadExplore(), VIEWS[view].load()]);
  const reading = read(wasm, input, options);
  const { hypermap, names } = reading;
  const blackVertices = vertexColour ? vertexColour === 'black' : reading.blackVertices;
  const outer = outerFace === undefined ? undefined : outerDart(outerFace, view, reading);
  return drawView(hypermap, { style, rooted, labels, names, blackVertices }, format, outer);
}

/** R and L for another program, or an ordinary map as lists. Each format reads back. */
export async function write(input: Input, options: WriteOptions): Promise<string> {
  checkOptions(options, ['format', 'reading']);
  const wasm = await loadExplore();
  const { hypermap, names } = read(wasm, input, options);
  const { text, reason } = wasm.writeHypermap({
    subject: { hypermap, names },
    format: options.format,
  });
  if (text === undefined) throw new Error(reason);
  return text;
}

/** The command line's JSON, which has two names in snake case. */
type BelyiJson = Omit<BelyiFunction, 'fieldOfModuli' | 'mostConjugates'> & {
  field_of_moduli: string | null;
  most_conjugates: string | null;
};

function belyiFromJson(text: string): BelyiFunction {
  const json = JSON.parse(text) as BelyiJson;
  const { field_of_moduli: fieldOfModuli, most_conjugates: bound, ...rest } = json;
  return { ...rest, fieldOfModuli, mostConjugates: bound === null ? null : BigInt(bound) };
}

/** The Belyi function of a hypermap of genus 0 or 1, with its field and its Galois orbit. With a `format`, its text. */
export function belyi(
  input: Input,
  options: BelyiOptions & { format: BelyiFormat },
): Promise<string>;
export function belyi(
  input: Input,
  options?: BelyiOptions & { format?: undefined },
): Promise<BelyiFunction>;
export async function belyi(
  input: Input,
  options: BelyiOptions = {},
): Promise<BelyiFunction | string> {
  checkOptions(options, ['numeric', 'digits', 'format', 'reading']);
  const { numeric = false, digits, format } = options;
  const [reader, wasm] = await Promise.all([loadExplore(), loadBelyi()]);
  const { hypermap } = read(reader, input, options);
  const subject = digits === undefined ? { hypermap } : { hypermap, digits };
  const text = wasm.writeEquation({ subject, numeric, format: format ?? 'json' });
  return format === undefined ? belyiFromJson(text) : text;
}

/** The hypermap of a rational function in x, such as `4x(1 - x)`. */
export async function dessin(formula: string): Promise<Dessin> {
  if (typeof formula !== 'string') throw new Error('Give the function as a text, such as "x^3".');
  const wasm = await loadBelyi();
  const { hypermap, notes } = wasm.readFunction(formula);
  return { ...hypermap, notes };
}
