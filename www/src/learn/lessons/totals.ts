import { countTotals } from '../../engine/counts';
import type { Kind } from '../../engine/explore';
import type { Job } from '../../engine/protocol';

/** The hypermaps of every genus together, by their darts from 1 to `most`. */
export async function totalsByDarts(kind: Kind, most: number, job: Job) {
  const sizes = { from: 1, to: most };
  const totals = await countTotals({ family: 'hypermaps', kind, sizes, genera: undefined }, job);
  return (darts: number) => {
    let sum = 0n;
    for (const { size, count } of totals) {
      if (size === darts) sum += BigInt(count);
    }
    return String(sum);
  };
}
