// What the Counts page shows, as read from its link.
import type { Cell, Family, Kind, Limits, Place } from '../engine/counts';
import { cellOf, FAMILIES } from '../state/families';
import { placeParams } from '../state/links';
import { ParamReader } from '../state/paramReader';
import type { Params } from '../state/route';
import { sliderReach } from './reach';

export type Display = 'triangle' | 'table' | 'total';

export interface CountsView extends Place {
  display: Display;
}

const OPENING = { genus: 1, size: 8 };

export function kindsOf({ counts }: Limits, family: Family): [Kind, ...Kind[]] {
  const others = counts.filter((limit) => limit.family === family && limit.kind !== 'rooted');
  return ['rooted', ...others.map(({ kind }) => kind)];
}

/** The grid of ordinary maps has one dimension, so no triangle. */
export function displaysOf(family: Family): [Display, ...Display[]] {
  return family === 'maps' ? ['table', 'total'] : ['triangle', 'table', 'total'];
}

export function sameCell(a: Cell | undefined, b: Cell | undefined): boolean {
  return a?.vertices === b?.vertices && a?.hyperedges === b?.hyperedges;
}

function readCell(reader: ParamReader, view: CountsView): Cell | undefined {
  const { family, size, display } = view;
  const range = { min: 1, max: 2 * size };
  const vertices = reader.integer('vertices', range);
  const hyperedges = family === 'maps' ? vertices && size : reader.integer('hyperedges', range);
  if (display === 'total' || (vertices ?? hyperedges) === undefined) return undefined;
  if (vertices === undefined || hyperedges === undefined) {
    reader.problems.push('A cell needs both vertices and hyperedges, so none is selected.');
    return undefined;
  }
  const cell = cellOf(view, vertices, hyperedges);
  if (!cell)
    reader.problems.push('Euler’s formula leaves no face for that cell, so none is selected.');
  return cell;
}

export function readView(
  params: URLSearchParams,
  limits: Limits,
): { view: CountsView; problems: string[] } {
  const reader = new ParamReader(params);
  const family = reader.choice('family', ['hypermaps', 'maps']);
  const kind = reader.choice('kind', kindsOf(limits, family));
  const display = reader.choice('view', displaysOf(family));
  const view: CountsView = { family, kind, display, genus: 0, size: 1 };
  view.genus =
    reader.integer('genus', { min: 0, max: sliderReach(limits, view).genus }) ?? OPENING.genus;
  view.size =
    reader.integer(`${FAMILIES[family].unit}s`, { min: 1, max: sliderReach(limits, view).size }) ??
    OPENING.size;
  view.cell = readCell(reader, view);
  return { view, problems: reader.finish() };
}

export function viewParams(view: CountsView): Params {
  const [usual] = displaysOf(view.family);
  return { ...placeParams(view), view: view.display === usual ? undefined : view.display };
}

/** The view after a control has changed, kept within reach. The cell stays while its grid does. */
export function changedView(
  view: CountsView,
  changes: Partial<CountsView>,
  limits: Limits,
): CountsView {
  const next = { ...view, ...changes };
  if (!kindsOf(limits, next.family).includes(next.kind)) next.kind = 'sensed';
  if (next.family !== view.family && view.display !== 'total')
    [next.display] = displaysOf(next.family);
  next.genus = Math.min(next.genus, sliderReach(limits, { ...next, size: 1 }).genus);
  next.size = Math.min(next.size, sliderReach(limits, next).size);
  const sameGrid = (['family', 'genus', 'size'] as const).every((key) => next[key] === view[key]);
  if (!sameGrid || next.display === 'total') next.cell = undefined;
  return next;
}

/** Changes of the same `gesture` in quick succession make one step of history. */
export type ChangeView = (changes: Partial<CountsView>, gesture?: string) => void;
