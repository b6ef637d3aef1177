// The N of "k of N".
import { useState } from 'preact/hooks';

import { countGrid, countTotals } from '../engine/counting';
import { type GallerySource, type Selection, slowLane } from '../engine/explore';
import type { Job } from '../engine/protocol';
import { type Task, useTask } from '../ui/useTask';

/** Counting by generation may take years, so it stops after a few seconds until more is asked for. */
const UNASKED_ROUNDS = 25;

export interface Length {
  /** The exact length of the list, once it is known. */
  exact: string | undefined;
  /** How many an unfinished count has found. */
  atLeast: string | undefined;
  task: Task<unknown>;
  /** Present while the count waits to be asked for the rest. */
  countAll: (() => void) | undefined;
}

function sum(rows: { count: string }[]): bigint {
  return rows.reduce((total, { count }) => total + BigInt(count), 0n);
}

async function fromTables(selection: Selection, job: Required<Job>): Promise<string> {
  const { family, kind, size, genus, vertices, hyperedges } = selection;
  const genera = genus === undefined ? undefined : { from: genus, to: genus };
  const totals = await countTotals({ family, kind, genera, sizes: { from: size, to: size } }, job);
  if (vertices === undefined && hyperedges === undefined) return String(sum(totals));

  let total = 0n;
  for (const [done, { genus }] of totals.entries()) {
    const onProgress = (fraction: number) => job.onProgress((done + fraction) / totals.length);
    const { cells } = await countGrid({ family, kind, genus, size }, { ...job, onProgress });
    total += sum(
      cells.filter(
        (cell) =>
          cell.vertices === (vertices ?? cell.vertices) &&
          cell.hyperedges === (hyperedges ?? cell.hyperedges),
      ),
    );
  }
  return String(total);
}

/** By formula where there is one, and otherwise by generating the list. */
export function useLength(source: GallerySource): Length {
  const key = JSON.stringify(source);
  const [askedFor, setAskedFor] = useState<string>();
  const [partial, setPartial] = useState<{ key: string; found: string }>();
  const rounds = askedFor === key ? Infinity : UNASKED_ROUNDS;

  const task = useTask([key, rounds], async (job) => {
    if (source.passport === undefined && source.selection.kind !== 'unsensed') {
      return fromTables(source.selection, job);
    }
    for (let round = 0; round < rounds; round++) {
      const { found, fraction, ended } = await slowLane.call('galleryCountOn', [source], job);
      if (ended) return found;
      setPartial({ key, found });
      job.onProgress(fraction);
    }
    return undefined;
  });

  const waiting = task.status === 'done' && task.value === undefined;
  return {
    exact: task.value,
    atLeast: partial?.key === key && partial.found !== '0' ? partial.found : undefined,
    task,
    countAll: waiting ? () => setAskedFor(key) : undefined,
  };
}
