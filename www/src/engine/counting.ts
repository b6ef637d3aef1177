// Counts for the page. Grids, totals, prefetching and each download have workers of their own, so that none
// waits for another.
import { Answers } from './countAnswers';
import { Team } from './countTeam';
import {
  type CountGrid,
  type CountLimits,
  type CountTotals,
  countsLane,
  type TableFormat,
  type TableRequest,
  type TableSize,
} from './counts';
import type { Job } from './protocol';

export type * from './counts';

export type GridRequest = Pick<CountGrid, 'family' | 'kind' | 'genus' | 'size'>;
export type TotalsRequest = Pick<TableRequest, 'family' | 'kind' | 'sizes' | 'genera'>;

const MEDIA_TYPES: Record<TableFormat, string> = {
  csv: 'text/csv',
  json: 'application/json',
  bfile: 'text/plain',
  latex: 'application/x-tex',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

/** The bytes of each cache: about 30 of the largest grids. */
const CACHE_BYTES = 24 * 2 ** 20;
/** What a row holds beside its digits. */
const ROW_BYTES = 60;

function bytesOf(rows: { count: string }[]): number {
  // The middle row is typical, and reading one keeps the weighing cheap.
  return (rows.length + 1) * (ROW_BYTES + (rows[rows.length >> 1]?.count.length ?? 0));
}

const grids = new Answers<CountGrid>(CACHE_BYTES, (grid) => bytesOf(grid.cells));
const totals = new Answers<CountTotals>(CACHE_BYTES, bytesOf);
const gridTeam = new Team();
const totalsTeam = new Team();
const idleTeam = new Team(1);
/** Never counts, so it answers at once. */
const sizeLane = countsLane();

/** The worker that finishes every grid, and so holds its counters. */
export const gridLane = gridTeam.leader;

let limits: CountLimits | undefined;
let prefetching = new AbortController();

export async function countLimits(job: Job = {}): Promise<CountLimits> {
  return (limits ??= await gridLane.call('countLimits', [], job));
}

function gridKey({ family, kind, genus, size }: GridRequest): string {
  return [family, kind, genus, size].join();
}

function gridOn(team: Team, grid: GridRequest, job: Job): Promise<CountGrid> {
  const request: TableRequest = {
    family: grid.family,
    kind: grid.kind,
    sizes: { from: grid.size, to: grid.size },
    genera: { from: grid.genus, to: grid.genus },
    totals: false,
    format: 'csv',
  };
  return grids.get(gridKey(grid), job, (shared) => team.count('tableGrid', request, shared));
}

/** The counts of one genus and size. An empty grid is an answer. Answers are shared: do not change them. */
export function countGrid(request: GridRequest, job: Job = {}): Promise<CountGrid> {
  prefetching.abort();
  return gridOn(gridTeam, request, job);
}

/** The non-zero totals, by genus and then by size. */
export function countTotals(asked: TotalsRequest, job: Job = {}): Promise<CountTotals> {
  const { family, kind, sizes, genera } = asked;
  const request: TableRequest = { family, kind, sizes, genera, totals: true, format: 'csv' };
  return totals.get(JSON.stringify(request), job, (shared) =>
    totalsTeam.count('tableTotals', request, shared),
  );
}

/** Prepares the grids one step from this one, until the next `countGrid`. */
export function prefetchAround(request: GridRequest): void {
  prefetching.abort();
  // Unsensed counts list every hypermap, which is too dear for a guess.
  if (request.kind === 'unsensed') return;
  const { signal } = (prefetching = new AbortController());
  const { genus, size } = request;
  const steps = [
    { size: size + 1 },
    { size: size - 1 },
    { genus: genus + 1 },
    { genus: genus - 1 },
  ];
  void (async () => {
    for (const step of steps) {
      // A neighbour that fails, or is out of range, says so when it is asked for.
      await gridOn(idleTeam, { ...request, ...step }, { signal }).catch(() => undefined);
    }
  })();
}

/** The rows and the estimated bytes of a file, without counting. Refuses what `downloadTable` would. */
export function tableSize(request: TableRequest, job: Job = {}): Promise<TableSize> {
  return sizeLane.call('tableSize', [request], job);
}

/** The grid that is this whole table, if it is known. */
function knownGrid(request: TableRequest): CountGrid | undefined {
  const { family, kind, sizes, genera } = request;
  if (request.totals || request.method === 'direct') return undefined;
  if (!genera || genera.from !== genera.to || sizes.from !== sizes.to) return undefined;
  return grids.peek(gridKey({ family, kind, genus: genera.from, size: sizes.from }));
}

async function content(request: TableRequest, job: Job): Promise<Blob | Uint8Array> {
  if (request.format === 'xlsx') {
    const { writeWorkbook } = await import('./countWorkbook');
    return writeWorkbook(request, job);
  }
  const grid = knownGrid(request);
  if (grid) return sizeLane.call('gridFile', [request, grid], job);
  const team = new Team();
  try {
    return await team.write(request, job);
  } finally {
    team.close();
  }
}

/** A table as a file. */
export async function downloadTable(request: TableRequest, job: Job = {}): Promise<Blob> {
  return new Blob([(await content(request, job)) as BlobPart], {
    type: MEDIA_TYPES[request.format],
  });
}
