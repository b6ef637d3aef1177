// Tables as files. A download has workers of its own, so that the sliders neither wait for it nor stop it.
import { trackFetch } from '../fetching';
import type { Job } from '../protocol';
import { knownGrid } from './client';
import { countsLane, type TableFormat, type TableRequest, type TableSize } from './lane';
import { type TableFile, WorkerPool } from './pool';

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

async function workbook(request: TableRequest, job: Job): Promise<Uint8Array> {
  // The compressor is in the module of lists and series, so that the first load does without it.
  const { enumerationLane } = await trackFetch(import('../enumeration'));
  const lane = enumerationLane();
  return lane.call('tableFile', [request], job).finally(() => lane.close());
}

async function countAndWrite(request: TableRequest, job: Job): Promise<TableFile> {
  const pool = takeSparePool() ?? new WorkerPool();
  let isWorthKeeping = false;
  try {
    const file = await pool.write(request, job);
    isWorthKeeping = file.content.size <= KEPT_BYTES;
    return file;
  } finally {
    if (isWorthKeeping && !spare) {
      spare = { pool, timer: setTimeout(() => takeSparePool()?.close(), KEPT_MS) };
    } else {
      pool.close();
    }
  }
}

export async function downloadTable(request: TableRequest, job: Job = {}): Promise<TableFile> {
  const typed = (content: Blob | Uint8Array, warnings: string[] = []) => ({
    content: new Blob([content as BlobPart], { type: MEDIA_TYPES[request.format] }),
    warnings,
  });
  if (request.format === 'xlsx') return typed(await workbook(request, job));
  const counts = knownGrid(request)?.map(({ count }) => count);
  if (counts) return typed(await sizeLane.call('gridFile', [request, counts], job));
  const { content, warnings } = await countAndWrite(request, job);
  return typed(content, warnings);
}
