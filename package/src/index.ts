// The package's API. Each call works on the calling thread, so a page should make long ones in a worker.
// A request that is refused rejects with an Error whose message names the cause and the fix.
import { type Core, core } from './core.js';
import type {
  CellOptions,
  CountOptions,
  CountRow,
  DrawOptions,
  Hypermap,
  Input,
  Inspection,
  ListOptions,
  Range,
  ReadOptions,
  Size,
  WriteOptions,
} from './types.js';
import { checkView, VIEWS } from './views.js';

export type {
  Complex,
  CountOptions,
  CountRow,
  DrawOptions,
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

const CELL_OPTIONS = ['vertices', 'hyperedges', 'faces'];

function checkOptions(options: object, known: string[]): void {
  for (const [name, value] of Object.entries(options) as [string, unknown][]) {
    if (!known.includes(name))
      throw new Error(`There is no option "${name}". Use ${known.join(', ')}.`);
    if ([value].flat().some((n) => typeof n === 'number' && n !== n >>> 0)) {
      throw new Error(`${name} takes small whole numbers from 0, not ${String(value)}.`);
    }
  }
}

function familyAndSize<T>({ darts, edges }: Size<T>): ['hypermaps' | 'maps', T] {
  if (darts !== undefined && edges === undefined) return ['hypermaps', darts];
  if (edges !== undefined && darts === undefined) return ['maps', edges];
  throw new Error('Give either darts, for hypermaps, or edges, for ordinary maps.');
}

function ends(range: Range): { from: number; to: number } {
  const [from, to] = Array.isArray(range) ? range : [range, range];
  return { from, to };
}

function cellRanges(options: CellOptions) {
  const [vertices, hyperedges, faces] = [options.vertices, options.hyperedges, options.faces].map(
    (range) => (range === undefined ? undefined : ends(range)),
  );
  return { vertices, hyperedges, faces };
}

function textOf(wasm: Core, input: Input): string {
  if (input instanceof Uint8Array) return wasm.decodeFile(input);
  return typeof input === 'string' ? input : wasm.writeCycles({ hypermap: input });
}

function read(wasm: Core, input: Input, options: ReadOptions) {
  const request = { text: textOf(wasm, input), reading: options.reading?.toString() };
  const { reading, error } = wasm.readHypermap(request);
  if (reading) return reading;
  const offers = error?.alternatives.map(({ key, label }) => `or: ${label}, with reading "${key}"`);
  throw new Error([error?.message, ...(offers ?? [])].join('\n'));
}

function listSource(options: ListOptions) {
  const { genus, kind = 'rooted' } = options;
  if (options.passport !== undefined) {
    checkOptions(options, ['passport', 'genus', 'kind']);
    const selection = { family: 'hypermaps', kind, size: 1, genus } as const;
    return { selection, passport: options.passport };
  }
  checkOptions(options, ['darts', 'edges', 'passport', 'genus', ...CELL_OPTIONS, 'kind']);
  const [family, size] = familyAndSize<number>(options);
  return { selection: { family, kind, size, genus, ranges: cellRanges(options) } };
}

/** Exact counts, as the rows of the CSV table. Counts of zero have no row. */
export async function count(options: CountOptions): Promise<CountRow[]> {
  checkOptions(options, ['darts', 'edges', 'genus', ...CELL_OPTIONS, 'kind', 'totals']);
  const { genus, kind = 'rooted', totals = false } = options;
  const [family, sizes] = familyAndSize<Range>(options);
  const genera = genus === undefined ? undefined : ends(genus);
  const request = {
    family,
    kind,
    sizes: ends(sizes),
    genera,
    cells: cellRanges(options),
    totals,
    format: 'csv',
  } as const;
  const answer = (await core()).count(request, false);
  return ('layers' in answer ? answer.layers : []).flatMap(({ genus, size, count, cells }) => {
    const layer = { genus, [family === 'maps' ? 'edges' : 'darts']: size };
    if (totals) return { ...layer, count: BigInt(count) };
    return cells.map(({ vertices, hyperedges, faces, count }) => ({
      ...{ ...layer, vertices, ...(family === 'maps' ? {} : { hyperedges }), faces },
      count: BigInt(count),
    }));
  });
}

/** Each hypermap or map exactly once, lazily, in a stable order. */
export async function* list(options: ListOptions): AsyncGenerator<Hypermap, void> {
  const source = listSource(options);
  const wasm = await core();
  for (let after: Hypermap | undefined, ended = false; !ended;) {
    const page = wasm.listPage({ source, after, count: PAGE });
    // A copy, since the caller may change what it is given.
    after = structuredClone(page.hypermaps.at(-1));
    ended = page.ended;
    yield* page.hypermaps;
  }
}

/** If the modulus is refused, the other facts still stand, and a note gives the reason. */
function modulusOf(wasm: Core, hypermap: Hypermap) {
  try {
    return { ...wasm.modulusNumbers({ hypermap }), notes: [] };
  } catch (error) {
    if (!(error instanceof Error && error.name === 'Refusal')) throw error;
    const note = `The modulus is not computed. ${error.message}`;
    return { tau: undefined, jInvariant: undefined, notes: [note] };
  }
}

/** The facts about a hypermap, and how it was read. */
export async function inspect(input: Input, options: ReadOptions = {}): Promise<Inspection> {
  checkOptions(options, ['reading']);
  const wasm = await core();
  const { hypermap, names, notes, warnings, alternatives } = read(wasm, input, options);
  const facts = wasm.hypermapFacts({ hypermap });
  const group = wasm.hypermapMonodromy({ hypermap });
  const torus = modulusOf(wasm, hypermap);
  return {
    ...hypermap,
    names,
    notes: [...notes, ...warnings, ...torus.notes],
    warnings,
    alternatives,
    darts: facts.darts,
    genus: facts.genus,
    vertices: facts.vertices,
    hyperedges: facts.hyperedges,
    faces: facts.faces,
    passport: facts.passport,
    automorphisms: facts.automorphisms,
    regular: facts.regular,
    reflexible: facts.reflexible,
    ordinaryMap: facts.ordinaryMap,
    monodromyOrder: group.order ? BigInt(group.order) : undefined,
    monodromyName: group.name,
    primitive: group.primitive,
    modulus: torus.tau,
    jInvariant: torus.jInvariant,
  };
}

/** A picture of a hypermap on its surface, or its geometry as JSON text. */
export async function draw(input: Input, options: DrawOptions = {}): Promise<string> {
  checkOptions(options, ['view', 'format', 'style', 'rooted', 'labels', 'vertexColour', 'reading']);
  const {
    view = 'flat',
    format = 'svg',
    style = 'bipartite',
    rooted = false,
    labels = true,
    vertexColour,
  } = options;
  checkView(view, format, style);
  if (vertexColour !== undefined && !['white', 'black'].includes(vertexColour)) {
    throw new Error(`There is no vertexColour "${vertexColour}". Use white or black.`);
  }
  const wasm = await core();
  const reading = read(wasm, input, options);
  const { hypermap, names } = reading;
  const blackVertices = vertexColour ? vertexColour === 'black' : reading.blackVertices;
  return VIEWS[view].draw(wasm, hypermap, { style, rooted, labels, names, blackVertices }, format);
}

/** R and L for another program, or an ordinary map as lists. Each format reads back. */
export async function write(input: Input, options: WriteOptions): Promise<string> {
  checkOptions(options, ['format', 'reading']);
  const wasm = await core();
  const { hypermap, names } = read(wasm, input, options);
  const { text, reason } = wasm.writeHypermap({
    subject: { hypermap, names },
    format: options.format,
  });
  if (text === undefined) throw new Error(reason);
  return text;
}
