// From a source to all that the page shows at once.
import {
  type Facts,
  type Hypermap,
  type HypermapCycles,
  type InspectCatalogue,
  quickLane,
  type ReadOutcome,
} from '../engine/explore';
import type { Job } from '../engine/protocol';
import { readAnyText } from './functionText';
import { FIRST_EXAMPLE, type Source, type Typed } from './view';

/** The hypermap on show, with the facts that come at once. */
export interface Inspected {
  /** Differs for each hypermap that is loaded, as the key of further work. */
  id: number;
  hypermap: Hypermap;
  /** The user's names for the darts, unless they are 1, 2, …. */
  names: string[] | undefined;
  /** Whether the text calls R black or L white. */
  blackVertices: boolean;
  cycles: HypermapCycles;
  facts: Facts;
}

/** What the reader made of a text, with that text, since the box may have moved on. */
export type TextOutcome = ReadOutcome & { text: string };

export interface Loaded {
  outcome: TextOutcome;
  inspected: Inspected | undefined;
}

let loads = 0;

export function findExample(catalogue: InspectCatalogue, key: string) {
  return catalogue.examples.find((example) => example.key === key);
}

/** A link's lists and the examples are shown in cycles. Lists that cannot be read stay as they are. */
async function asTyped(source: Source, catalogue: InspectCatalogue, job: Job): Promise<Typed> {
  if ('text' in source) return source;
  const inCycles = async (known: { hypermap: Hypermap }) => ({
    text: await quickLane.call('writeCycles', [known], job),
    reading: '',
  });
  if ('lists' in source) {
    const { reading } = await quickLane.call('readHypermap', [{ text: source.lists }], job);
    return reading ? inCycles(reading) : { text: source.lists, reading: '' };
  }
  const example = findExample(catalogue, source.example) ?? findExample(catalogue, FIRST_EXAMPLE);
  return example ? inCycles(example) : { text: '', reading: '' };
}

export async function readText(typed: Typed, job: Job): Promise<TextOutcome> {
  const outcome = await readAnyText(typed, job);
  return { ...outcome, text: typed.text };
}

export async function load(source: Source, catalogue: InspectCatalogue, job: Job): Promise<Loaded> {
  const typed = await asTyped(source, catalogue, job);
  const outcome = await readText(typed, job);
  if (!outcome.reading) return { outcome, inspected: undefined };
  const { hypermap, names, blackVertices } = outcome.reading;
  const inspected = {
    id: ++loads,
    hypermap,
    names: names.every((name, place) => name === String(place + 1)) ? undefined : names,
    blackVertices,
    cycles: await quickLane.call('hypermapCycles', [{ hypermap }], job),
    facts: await quickLane.call('hypermapFacts', [{ hypermap }], job),
  };
  return { outcome, inspected };
}
