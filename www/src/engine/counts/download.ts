// Tables as files. A download has workers of its own, so that the sliders neither wait for it nor stop it.
import { trackFetch } from '../fetching';
import type { Job } from '../protocol';
import { knownGrid } from './client';
import { countsLane, type TableFormat, type TableRequest, type TableSize } from './lane';
import { WorkerPool } from './pool';

const MEDIA_TYPES: Record<TableFormat, string> = {
  csv: 'text/csv',
  json: 'application/json',
  bfile: 'text/plain',
  latex: 'application/x-tex',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

/** Workers wait this long for another download, which can start from their rooted counts. */
const KEPT_MS = 60_000;
/** After a larger file they hold too much memory, and no counts that could be reused. */
const KEPT_BYTES = 2 ** 26;

/** This worker never counts, so nothing holds it up. */
const sizeLane = countsLane();

let spare: { pool: WorkerPool; timer: number } | undefined;

function takeSparePool(): WorkerPool | undefined {
  const { pool, timer } = spare ?? {};
  clearTimeout(timer);
  spare = undefined;
  return pool;
}

/** The rows and the estimated bytes of a file, without counting. Refuses what `downloadTable` would. */
export function tableSize(request: TableRequest, job: Job = {}): Promise<TableSize> {
  return sizeLane.call('tableSize', [request], job);
}

async function content(request: TableRequest, job: Job): Promise<Blob | Uint8Array> {
  if (request.format === 'xlsx') {
    // The compressor is in the module of lists and series, so that the first load does without it.
    const { enumerationLane } = await trackFetch(import('../enumeration'));
    const lane = enumerationLane();
    return lane.call('tableFile', [request], job).finally(() => lane.close());
  }
  const counts = knownGrid(request)?.map(({ count }) => count);
  if (counts) return sizeLane.call('gridFile', [request, counts], job);
  const pool = takeSparePool() ?? new WorkerPool();
  let file: Blob | undefined;
  try {
    return (file = await pool.write(request, job));
  } finally {
    if (spare || !file || file.size > KEPT_BYTES) pool.close();
    else spare = { pool, timer: setTimeout(() => takeSparePool()?.close(), KEPT_MS) };
  }
}

export async function downloadTable(request: TableRequest, job: Job = {}): Promise<Blob> {
  return new Blob([(await content(request, job)) as BlobPart], {
    type: MEDIA_TYPES[request.format],
  });
}
