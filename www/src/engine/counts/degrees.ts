// Counts by degrees. They are in the `enumeration` module, and this file is fetched only when one is asked for.
import { type DegreeRequest, enumerationLane } from '../enumeration';
import type { Job } from '../protocol';
import { AnswerCache } from './cache';
import type { CountLayer } from './lane';

export interface DegreeCounts {
  layers: CountLayer[];
  whyZero?: string | undefined;
}

/** A worker for each part of the page, so that none waits for another. */
export const degreeLanes = {
  grid: enumerationLane(),
  overview: enumerationLane(),
  panel: enumerationLane(),
};

export type DegreeLane = keyof typeof degreeLanes;

const CACHED_ROWS = 50_000;

function rowsOf({ layers }: DegreeCounts): number {
  return layers.reduce((rows, { cells }) => rows + 1 + cells.length, 1);
}

const cache = new AnswerCache<DegreeCounts>(CACHED_ROWS, rowsOf);

export function countByDegrees(
  lane: DegreeLane,
  request: DegreeRequest,
  job: Job,
): Promise<DegreeCounts> {
  const count = (shared: Job) => degreeLanes[lane].call('degreeCount', [request], shared);
  return cache.get(JSON.stringify(request), job, count);
}
