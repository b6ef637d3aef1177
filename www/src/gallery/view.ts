// What the Gallery's link says.
import type { Limits, GallerySource, Kind } from '../engine/enumeration';
import { FAMILIES, listLimit } from '../state/families';
import { selectionParams } from '../state/links';
import { ParamReader, quoted } from '../state/paramReader';
import type { Params } from '../state/route';

export interface View {
  source: GallerySource;
  /** The first hypermap on show, from 1. With a seed, the first draw. */
  position: string;
  /** A seed shows random draws in place of the list. */
  seed: string | undefined;
}

export const DEFAULT_SIZE = { hypermaps: 5, maps: 3 };
const POSITION_DIGITS = 40;
const SEED_DIGITS = 20;

/** A whole number of any size, however its digits are grouped. */
export function readDigits(text: string): bigint | undefined {
  const digits = text.replace(/[\s,_]/g, '');
  return /^\d+$/.test(digits) ? BigInt(digits) : undefined;
}

function bigInteger(reader: ParamReader, name: string, min: bigint, digits: number) {
  const text = reader.text(name);
  if (text === undefined) return undefined;
  const value = text.length <= digits ? readDigits(text) : undefined;
  if (value !== undefined && value >= min) return String(value);
  reader.problems.push(
    `${name} is a whole number from ${min}, of at most ${digits} digits, so ${quoted(text)} was ignored.`,
  );
  return undefined;
}

export function readView(
  params: URLSearchParams,
  limits: Limits,
): { view: View; problems: string[] } {
  const reader = new ParamReader(params);
  const kind = reader.choice<Kind>('kind', ['sensed', 'rooted', 'unsensed']);
  const position = bigInteger(reader, 'position', 1n, POSITION_DIGITS) ?? '1';
  const passport = reader.text('passport');
  const genus = reader.integer('genus', { min: 0, max: limits.listedDarts });
  const shown = reader.choice('only', ['all', 'reflexible', 'chiral']);
  const only = shown === 'all' ? undefined : shown;
  if (passport !== undefined) {
    const source = {
      selection: { family: 'hypermaps' as const, kind, genus, size: 1 },
      passport,
      only,
    };
    return { view: { source, position, seed: undefined }, problems: reader.finish() };
  }

  const family = reader.choice('family', ['hypermaps', 'maps']);
  const unit = `${FAMILIES[family].unit}s`;
  // Numbers that no hypermap has are kept, so that the page can say why there is none.
  const cycles = { min: 1, max: limits.listedDarts };
  const selection = {
    family,
    kind,
    size: reader.integer(unit, { min: 1, max: listLimit(limits, family) }) ?? DEFAULT_SIZE[family],
    genus,
    vertices: reader.integer('vertices', cycles),
    hyperedges: family === 'maps' ? undefined : reader.integer('hyperedges', cycles),
  };
  const seed = bigInteger(reader, 'seed', 0n, SEED_DIGITS);
  if (seed && only)
    reader.problems.push('Random draws come from the whole list, so the seed was ignored.');
  return {
    view: { source: { selection, only }, position, seed: only ? undefined : seed },
    problems: reader.finish(),
  };
}

/** The parameters that name a source. */
export function sourceParams({ selection, passport, only }: GallerySource): Params {
  const { kind, genus } = selection;
  return passport === undefined
    ? { ...selectionParams(selection), only }
    : { kind, passport, genus, only };
}

/** "hypermap" or "map". */
export function objectName({ selection }: GallerySource): string {
  return FAMILIES[selection.family].name;
}
