// What the Gallery's link says.
import type { Limits, GallerySource, Kind } from '../engine/enumeration';
import { readDegrees } from '../state/degrees';
import { FAMILIES, listLimit } from '../state/families';
import { selectionParams } from '../state/links';
import { ParamReader, quoted } from '../state/paramReader';
import type { Params } from '../state/route';

/** The ways to group a passport, by their names in the link. `groupings.ts` has the part that shows each. */
export const GROUP_BY = ['none', 'monodromy', 'galois'] as const;
export type GroupBy = (typeof GROUP_BY)[number];

export interface View {
  source: GallerySource;
  /** The first hypermap on show, from 1. With a seed, the first draw. */
  position: string;
  /** A seed shows random draws in place of the list. */
  seed: string | undefined;
  groupBy: GroupBy;
}

export const DEFAULT_SIZE = { hypermaps: 5, maps: 3 };
const POSITION_DIGITS = 40;
const SEED_DIGITS = 20;
/** Enough for the order of the largest group that any list has. */
const ORDER_DIGITS = 400;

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
  const filter = {
    only: shown === 'all' ? undefined : shown,
    groupOrder: bigInteger(reader, 'group-order', 1n, ORDER_DIGITS),
    automorphisms: reader.integer('automorphisms', { min: 1, max: limits.passportDarts }),
  };
  if (passport !== undefined) {
    const selection = { family: 'hypermaps' as const, kind, genus, size: 1 };
    const source = { selection, passport, ...filter };
    const groupBy = reader.choice('group-by', GROUP_BY);
    return { view: { source, position, seed: undefined, groupBy }, problems: reader.finish() };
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
  const degrees = readDegrees(reader, family, limits.listedDarts);
  const source = { selection, degrees, ...filter };
  let seed = bigInteger(reader, 'seed', 0n, SEED_DIGITS);
  if (seed && !isWholeSelection(source)) {
    reader.problems.push('Random draws come from the whole list, so the seed was ignored.');
    seed = undefined;
  }
  return { view: { source, position, seed, groupBy: 'none' }, problems: reader.finish() };
}

/** Whether it keeps only those with a given monodromy order or number of symmetries. */
export function asksForGroups({ groupOrder, automorphisms }: GallerySource): boolean {
  return groupOrder !== undefined || automorphisms !== undefined;
}

/** Whether it is all of a size, a genus or a cell, from which alone there are seeded draws. */
export function isWholeSelection(source: GallerySource): boolean {
  const { passport, degrees, only } = source;
  return passport === undefined && !degrees && !only && !asksForGroups(source);
}

/** The parameters that name a source. */
export function sourceParams(source: GallerySource): Params {
  const { selection, passport, degrees, only, groupOrder, automorphisms } = source;
  const { kind, genus } = selection;
  const filter = { only, 'group-order': groupOrder, automorphisms };
  return passport === undefined
    ? { ...selectionParams({ ...selection, degrees }), ...filter }
    : { kind, passport, genus, ...filter };
}

/** "hypermap" or "map". */
export function objectName({ selection }: GallerySource): string {
  return FAMILIES[selection.family].name;
}
