import { exploreLane, type TableRequest } from '../explore';
import type { Job } from '../protocol';

/** A spreadsheet, from a worker of its own that ends with the work. */
export async function writeWorkbook(request: TableRequest, job: Job): Promise<Uint8Array> {
  const lane = exploreLane();
  try {
    return await lane.call('tableFile', [request], job);
  } finally {
    lane.close();
  }
}
