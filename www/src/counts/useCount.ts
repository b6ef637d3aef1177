import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

import {
  type Cell,
  type CountGrid,
  countGrid,
  countTotals,
  type Limits,
  type Place,
  prefetchAround,
  type RestrictedPlace,
  tableOf,
} from '../engine/counts';
import type { Job } from '../engine/protocol';
import { type Task, useTask } from '../ui/useTask';
import { limitOf } from './reach';
import { type CountsView, placeOf, sameCell } from './view';

/** The neighbours of a grid wait until it has been painted. */
const IDLE_MS = 60;
/** Most answers come sooner than this, and painting a waiting state first would only delay them. */
const PATIENCE_MS = 80;
/** A larger grid is drawn in a task of its own, apart from the move or the message that brought it. */
const MANY_CELLS = 500;

export interface Count {
  total: string;
  /** There need be no grid when only a total was asked for. */
  grid?: CountGrid;
}

/** The count of the cell, or of the whole grid if there is none, once it is known. */
export function selectedCount(count: Count | undefined, cell: Cell | undefined) {
  if (!count || !cell) return count?.total;
  return count.grid?.cells.find((other) => sameCell(other, cell))?.count ?? '0';
}

/** A view with its own numbers. */
export interface Shown {
  view: CountsView;
  count: Task<Count>;
}

async function totalAlone(place: Place, job: Job): Promise<Count> {
  const [layer] = await countTotals(tableOf(place, true), job);
  return { total: layer?.count ?? '0' };
}

async function wholeGrid(place: RestrictedPlace, job: Job): Promise<Count> {
  const grid = await countGrid(place, job);
  if (grid.cells.length > MANY_CELLS) await new Promise((resolve) => setTimeout(resolve));
  return { total: grid.total, grid };
}

/** What to show for a view. For a moment after a change, that is still the view before. */
export function useCount(view: CountsView, limits: Limits): Shown {
  const { size, degrees } = view;
  const place = placeOf(view);
  // By degrees, a total costs as much as its grid.
  const totalOnly = view.display === 'total' && !degrees;
  const count = totalOnly ? totalAlone : wholeGrid;
  const task = useTask([place, totalOnly], (job) => count(place, job));

  const grid = task.value?.grid;
  useEffect(() => {
    if (!grid || degrees || size > limitOf(limits, place).quickSize) return;
    const timer = setTimeout(() => prefetchAround(place), IDLE_MS);
    return () => clearTimeout(timer);
  }, [grid]);

  const running = task.status === 'running';
  const last = useRef<Shown | undefined>(undefined);
  const [outdated, setOutdated] = useState<Shown>();
  useLayoutEffect(() => {
    if (!running) return;
    const timer = setTimeout(() => setOutdated(last.current), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [running]);
  if (running && last.current && last.current !== outdated) return last.current;
  const shown = { view, count: task };
  last.current = task.status === 'done' ? shown : undefined;
  return shown;
}
