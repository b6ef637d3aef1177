// The totals of one block of the overview.
import { type CountLayer, countTotals } from '../../engine/counts';
import { type Job, Refusal } from '../../engine/protocol';

type Request = Parameters<typeof countTotals>[0];

export interface BlockTotals {
  layers: CountLayer[];
  /** The first size that was not counted, and why. */
  stop?: { size: number; reason: string };
}

async function sizeBySize(request: Request, job: Required<Job>): Promise<BlockTotals> {
  const { from, to } = request.sizes;
  const layers: CountLayer[] = [];
  for (let size = from; size <= to; size++) {
    job.onProgress((size - from) / (to + 1 - from));
    const sizes = { from: size, to: size };
    try {
      layers.push(...(await countTotals({ ...request, sizes }, { signal: job.signal })));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { layers, stop: { size, reason: error.message } };
    }
  }
  return { layers };
}

/** How far a restriction can be counted depends on its degrees. A block that is refused keeps its first sizes. */
export async function blockTotals(request: Request, job: Required<Job>): Promise<BlockTotals> {
  // These come from listing, in which the sizes share no work.
  if (request.degrees && request.kind === 'unsensed') return sizeBySize(request, job);
  try {
    return { layers: await countTotals(request, job) };
  } catch (error) {
    if (request.degrees && error instanceof Refusal) return sizeBySize(request, job);
    throw error;
  }
}

/** The totals of all genera together, by rising size. */
export function sumsBySize(layers: CountLayer[]): Map<number, string> {
  const sums = new Map<number, string>();
  for (const { size, count } of [...layers].sort((a, b) => a.size - b.size)) {
    sums.set(size, String(BigInt(sums.get(size) ?? 0) + BigInt(count)));
  }
  return sums;
}
