// The N of "k of N".
import { useState } from 'preact/hooks';

import { exploreLane, type GallerySource } from '../engine/explore';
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

/** A long count holds up no cards. */
const lane = exploreLane();

export function useLength(source: GallerySource): Length {
  const key = JSON.stringify(source);
  const [askedFor, setAskedFor] = useState<string>();
  const [partial, setPartial] = useState<{ key: string; found: string }>();
  const rounds = askedFor === key ? Infinity : UNASKED_ROUNDS;

  const task = useTask([key, rounds], async (job) => {
    for (let round = 0; round < rounds; round++) {
      const { found, fraction, ended } = await lane.call('galleryLength', [source], job);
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
