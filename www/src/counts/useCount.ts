import { useEffect } from 'preact/hooks';

import {
  type CountGrid,
  countGrid,
  countTotals,
  gridLane,
  type GridRequest,
  type Nearest,
  prefetchAround,
} from '../engine/counting';
import type { Job } from '../engine/protocol';
import { type Task, useTask } from '../ui/useTask';
import type { CountsView } from './view';

/** The neighbours of a grid wait until it has been painted. */
const IDLE_MS = 60;

export interface Count {
  total: string;
  /** Absent when only a total was asked for. */
  grid?: CountGrid;
  /** Present when the total is zero. */
  nearest?: Nearest;
}

async function totalAlone({ family, kind, genus, size }: GridRequest, job: Job): Promise<Count> {
  const ranges = { sizes: { from: size, to: size }, genera: { from: genus, to: genus } };
  const [row] = await countTotals({ family, kind, ...ranges }, job);
  return { total: row?.count ?? '0' };
}

async function wholeGrid(request: GridRequest, job: Job): Promise<Count> {
  const grid = await countGrid(request, job);
  return { total: grid.total, grid };
}

/** The numbers that the view shows. */
export function useCount({ family, kind, genus, size, display }: CountsView): Task<Count> {
  const request = { family, kind, genus, size };
  const totalOnly = display === 'total';
  const task = useTask([request, totalOnly], async (job) => {
    const count = await (totalOnly ? totalAlone : wholeGrid)(request, job);
    if (count.total !== '0') return count;
    return { ...count, nearest: await gridLane.call('nearestGrids', [request], job) };
  });

  const grid = task.value?.grid;
  useEffect(() => {
    if (!grid) return;
    const timer = setTimeout(() => prefetchAround(request), IDLE_MS);
    return () => clearTimeout(timer);
  }, [grid]);
  return task;
}
