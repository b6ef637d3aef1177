// Counts for the page. Grids, totals and prefetching have workers of their own, so that none waits for another.
import { trackFetch } from '../fetching';
import type { Job } from '../protocol';
import { AnswerCache } from './cache';
import type { DegreeCounts, DegreeLane } from './degrees';
import type { CellRanges, CountCell, CountLayer, Limits, Place, TableRequest } from './lane';
import { WorkerPool } from './pool';
import type { DegreeSets, Restricted, RestrictedPlace } from './restriction';

export interface CountGrid extends Place {
  total: string;
  cells: CountCell[];
  /** Why a restriction leaves it empty. */
  whyZero?: string | undefined;
}

type Counts = Omit<TableRequest, 'format'>;

/** The cache holds about 60 of the largest grids. */
const CACHE_BYTES = 48 * 2 ** 20;
/** What a row holds beside its digits. */
const ROW_BYTES = 60;

function bytesOf(layers: CountLayer[]): number {
  // The middle layer is typical, and reading one keeps the weighing cheap.
  const { cells = [], count = '' } = layers[layers.length >> 1] ?? {};
  return (layers.length + cells.length + 1) * (ROW_BYTES + count.length);
}

/**
 * A browser compiles each function at its first call, and optimises it only once it has run for a while. All workers
 * share that code, so counting this grid while the page rests spares the first move of a slider the wait.
 */
const WARM_UP: Place = { family: 'hypermaps', kind: 'sensed', genus: 4, size: 36 };

const cache = new AnswerCache<CountLayer[]>(CACHE_BYTES, bytesOf);
const pools = { grids: new WorkerPool(), totals: new WorkerPool(), idle: new WorkerPool(1) };

/** The worker that finishes every grid, and so holds its caches. */
export const gridLane = pools.grids.main;

let limits: Limits | undefined;
let prefetching = new AbortController();

export async function countLimits(job: Job = {}): Promise<Limits> {
  return (limits ??= await gridLane.call('limits', [], job));
}

function keyOf({ family, kind, sizes, genera, cells, totals, method }: Counts): string {
  return JSON.stringify([family, kind, sizes, genera, cells, totals, method]);
}

function count(pool: WorkerPool, asked: Counts, job: Job): Promise<CountLayer[]> {
  return cache.get(keyOf(asked), job, (shared) => pool.count({ ...asked, format: 'csv' }, shared));
}

async function countRestricted(
  lane: DegreeLane,
  asked: Counts,
  degrees: DegreeSets,
  job: Job,
): Promise<DegreeCounts> {
  const { countByDegrees } = await trackFetch(import('./degrees'));
  return countByDegrees(lane, { table: { ...asked, format: 'csv' }, degrees }, job);
}

/** The table that holds one grid, or its total alone. */
export function tableOf({ family, kind, genus, size }: Place, totals: boolean): Counts {
  const only = (number: number) => ({ from: number, to: number });
  return { family, kind, sizes: only(size), genera: only(genus), totals };
}

function gridOf(place: Place, [layer]: CountLayer[]): CountGrid {
  return { ...place, total: layer?.count ?? '0', cells: layer?.cells ?? [] };
}

/** The counts of one genus and size. An empty grid is an answer. Its cells are shared: do not change them. */
export async function countGrid(place: RestrictedPlace, job: Job = {}): Promise<CountGrid> {
  prefetching.abort();
  const table = tableOf(place, false);
  if (place.degrees) {
    const { layers, whyZero } = await countRestricted('grid', table, place.degrees, job);
    return { ...gridOf(place, layers), whyZero };
  }
  // A grid's picture is fetched only once the grid is there.
  return gridOf(place, await trackFetch(count(pools.grids, table, job)));
}

/** The non-zero totals, by genus and then by size. */
export async function countTotals(
  { degrees, ...asked }: Omit<Counts, 'totals'> & Restricted,
  job: Job = {},
): Promise<CountLayer[]> {
  const table = { ...asked, totals: true };
  if (degrees) return (await countRestricted('overview', table, degrees, job)).layers;
  return count(pools.totals, table, job);
}

/**
 * The non-zero sums of some cells of one genus, from the size `from` to that of `place`. The workers of the grids
 * count them, since they may have kept the work.
 */
export async function countLines(
  place: RestrictedPlace,
  cells: CellRanges,
  from: number,
  job: Job,
): Promise<DegreeCounts> {
  const table = { ...tableOf(place, true), sizes: { from, to: place.size }, cells };
  if (place.degrees) return countRestricted('panel', table, place.degrees, job);
  return { layers: await count(pools.grids, table, job) };
}

/** The cells of the grid that is this whole table, if it is known. */
export function knownGrid(request: TableRequest): CountCell[] | undefined {
  return request.totals ? undefined : cache.peek(keyOf(request))?.flatMap(({ cells }) => cells);
}

/** Prepares the grids one step from this one, until the next `countGrid`. */
export function prefetchAround(place: Place): void {
  prefetching.abort();
  const { signal } = (prefetching = new AbortController());
  const { genus, size } = place;
  const steps = [
    { size: size + 1 },
    { size: size - 1 },
    { genus: genus + 1 },
    { genus: genus - 1 },
    WARM_UP,
  ];
  void (async () => {
    for (const step of steps) {
      // A neighbour that fails, or is out of range, says so when it is asked for.
      await count(pools.idle, tableOf({ ...place, ...step }, false), { signal }).catch(() => []);
    }
  })();
}
