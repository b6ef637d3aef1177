import { countTotals } from '../../engine/counts';
import type { Job } from '../../engine/protocol';

/** The rooted totals of every genus, up to a number of darts. */
export interface Totals {
  darts: number;
  /** The totals are indexed by genus, then by darts. */
  byGenus: string[][];
}

export async function rootedTotals(darts: number, job: Job): Promise<Totals> {
  const sizes = { from: 1, to: darts };
  const byGenus: string[][] = [];
  for (const row of await countTotals({ family: 'hypermaps', kind: 'rooted', sizes }, job)) {
    const counts = byGenus[row.genus] ?? Array<string>(darts + 1).fill('0');
    counts[row.size] = row.count;
    byGenus[row.genus] = counts;
  }
  return { darts, byGenus };
}
