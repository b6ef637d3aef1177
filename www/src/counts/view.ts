// What the Counts page shows, as read from its link.
import type { Cell, Family, Limits, RestrictedPlace } from '../engine/counts';
import { readDegrees, setsFor } from '../state/degrees';
import { cellWith, FAMILIES, leastSize } from '../state/families';
import { placeParams } from '../state/links';
import { ParamReader } from '../state/paramReader';
import type { Params } from '../state/route';
import { chosenParams, readChosen } from './degrees/chosen';
import { AXES, type Axis, type Line } from './line';
import { limitOf, sliderReach } from './reach';

export type Display = 'triangle' | 'table' | 'total';

export interface CountsView extends RestrictedPlace {
  display: Display;
  /** The lists of degrees that have been chosen in the cell. */
  chosen: number[][];
  /** A line is selected in place of a cell. */
  line?: Line | undefined;
  /** The last size of the selection's sequence, if one was chosen. */
  lastSize?: number | undefined;
  /** Which of the cell's numbers grows in its sequence. Without it, the faces do. */
  growing?: Axis | undefined;
}

const OPENING = { genus: 1, size: 8 };

/** The grid that a view counts, without what is selected in it. */
export function placeOf({ family, kind, genus, size, degrees }: CountsView): RestrictedPlace {
  return { family, kind, genus, size, degrees };
}

/** The grid of ordinary maps has one dimension, so no triangle. */
export function displaysOf(family: Family): [Display, ...Display[]] {
  return family === 'maps' ? ['table', 'total'] : ['triangle', 'table', 'total'];
}

/** A map's edges are its size, so they are no choice. */
export function growingAxes(family: Family): [Axis, ...Axis[]] {
  return family === 'maps' ? ['faces', 'vertices'] : ['faces', 'vertices', 'hyperedges'];
}

export function sameCell(a: Cell | undefined, b: Cell | undefined): boolean {
  return a?.vertices === b?.vertices && a?.hyperedges === b?.hyperedges;
}

function hasLine({ family, genus, size, display }: CountsView, { value }: Line): boolean {
  return (
    family === 'hypermaps' && display !== 'total' && value <= size + 1 - leastSize(family, genus)
  );
}

/** One number selects a line of a triangle. Two select a cell, and a map's edges are always one of them. */
function readSelection(reader: ParamReader, view: CountsView): Pick<CountsView, 'cell' | 'line'> {
  const { family, size, display } = view;
  const given: Line[] = [];
  for (const axis of AXES) {
    if (family === 'maps' && axis === 'hyperedges') continue;
    const value = reader.integer(axis, { min: 1, max: 2 * size });
    if (value !== undefined) given.push({ axis, value });
  }
  const [first, second] = given;
  if (display === 'total' || !first) return {};
  if (!second && hasLine(view, first)) return { line: first };
  const numbers = Object.fromEntries(given.map(({ axis, value }) => [axis, value]));
  const cell = cellWith(view, family === 'maps' ? { ...numbers, hyperedges: size } : numbers);
  if (!cell)
    reader.problems.push('Euler’s formula allows no cell with those numbers, so none is selected.');
  return { cell };
}

function readSequence(
  reader: ParamReader,
  view: CountsView,
  limits: Limits,
): Pick<CountsView, 'lastSize' | 'growing'> {
  const lastSize = reader.integer('last', { min: 1, max: limitOf(limits, view).grids.size });
  const growing = reader.choice<Axis>('grows', growingAxes(view.family));
  return { lastSize, growing };
}

export function readView(
  params: URLSearchParams,
  limits: Limits,
): { view: CountsView; problems: string[] } {
  const reader = new ParamReader(params);
  const family = reader.choice('family', ['hypermaps', 'maps']);
  const kind = reader.choice('kind', ['rooted', 'sensed', 'unsensed']);
  const display = reader.choice('view', displaysOf(family));
  const degrees = readDegrees(reader, family, limits.degrees.darts);
  const view: CountsView = { family, kind, display, degrees, genus: 0, size: 1, chosen: [] };
  // The genus comes first, since the largest size depends on it.
  const maxGenus = sliderReach(limits, view).genus;
  view.genus = reader.integer('genus', { min: 0, max: maxGenus }) ?? OPENING.genus;
  const maxSize = sliderReach(limits, view).size;
  const size = reader.integer(`${FAMILIES[family].unit}s`, { min: 1, max: maxSize });
  view.size = size ?? Math.min(OPENING.size, maxSize);
  const selection = readSelection(reader, view);
  const sequence = readSequence(reader, view, limits);
  const chosen = readChosen(reader, { ...view, ...selection });
  return { view: { ...view, ...selection, ...sequence, chosen }, problems: reader.finish() };
}

export function viewParams(view: CountsView): Params {
  const [usual] = displaysOf(view.family);
  const line = view.line && { [view.line.axis]: view.line.value };
  return {
    ...placeParams(view),
    ...line,
    ...chosenParams(view.family, view.chosen),
    view: view.display === usual ? undefined : view.display,
    last: view.lastSize,
    grows: view.growing === 'faces' ? undefined : view.growing,
  };
}

/** The view after a control has changed, kept within reach. A cell stays while its grid does, and a line while it has cells. */
export function changedView(
  view: CountsView,
  changes: Partial<CountsView>,
  limits: Limits,
): CountsView {
  const next = { ...view, ...changes };
  if (next.family !== view.family && view.display !== 'total')
    next.display = changes.display ?? displaysOf(next.family)[0];
  next.degrees = setsFor(next.family, next.degrees);
  next.genus = Math.min(next.genus, sliderReach(limits, { ...next, size: 1 }).genus);
  next.size = Math.min(next.size, sliderReach(limits, next).size);
  const sameGrid =
    next.family === view.family && next.genus === view.genus && next.size === view.size;
  if (!sameGrid || next.display === 'total') next.cell = undefined;
  if (next.line && !hasLine(next, next.line)) next.line = undefined;
  if (!sameCell(next.cell, view.cell) || changes.degrees) next.chosen = [];
  if (!next.cell) next.growing = undefined;
  if (!next.cell && !next.line) next.lastSize = undefined;
  next.lastSize &&= Math.min(next.lastSize, limitOf(limits, next).grids.size);
  return next;
}

/** Changes of the same `gesture` in quick succession make one step of history. */
export type ChangeView = (changes: Partial<CountsView>, gesture?: string) => void;

export interface ViewProps {
  view: CountsView;
  limits: Limits;
  onChange: ChangeView;
}
