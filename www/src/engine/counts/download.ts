// Tables as files. A download has workers of its own, so that the sliders neither wait for it nor stop it.
import type { DegreeRequest, DegreeStepRequest, enumerationLane } from '../enumeration';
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

function typedBlob(content: Blob | Uint8Array, format: TableFormat): Blob {
  return new Blob([content as BlobPart], { type: MEDIA_TYPES[format] });
}

/** The compressor and the counts by degrees are in the module of lists, so that the first load does without them. */
async function inEnumeration(
  write: (lane: ReturnType<typeof enumerationLane>) => Promise<Uint8Array>,
): Promise<Uint8Array> {
  const module = await trackFetch(import('../enumeration'));
  const lane = module.enumerationLane();
  return write(lane).finally(() => lane.close());
}

function workbook(request: TableRequest, job: Job): Promise<Uint8Array> {
  return inEnumeration((lane) => lane.call('tableFile', [request], job));
}

/** A table that is restricted to some degrees, or is split into passports. */
export async function degreeFile(request: DegreeRequest, job: Job): Promise<Blob> {
  const bytes = await inEnumeration((lane) => lane.call('degreeFile', [request], job));
  return typedBlob(bytes, request.table.format);
}

/** One step of the split of a cell by degrees. */
export async function stepFile(request: Required<DegreeStepRequest>, job: Job): Promise<Blob> {
  const bytes = await inEnumeration((lane) => lane.call('degreeStepFile', [request], job));
  return typedBlob(bytes, request.format);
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
    content: typedBlob(content, request.format),
    warnings,
  });
  if (request.format === 'xlsx') return typed(await workbook(request, job));
  const counts = knownGrid(request)?.map(({ count }) => count);
  if (counts) return typed(await sizeLane.call('gridFile', [request, counts], job));
  const { content, warnings } = await countAndWrite(request, job);
  return typed(content, warnings);
}
