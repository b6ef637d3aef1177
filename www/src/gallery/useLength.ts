// The N of "k of N".
import { useState } from 'preact/hooks';

import { enumerationLane, type GallerySource } from '../engine/enumeration';
import { type Task, useTask } from '../ui/useTask';

/** Counting by generation may take years, so it stops after a few seconds until more is asked for. */
const UNASKED_ROUNDS = 25;
/** To count on is offered only if the search, at its latest pace, would end in this many rounds: under an hour. */
const FEASIBLE_ROUNDS = 20_000;
/** The pace is taken over this many rounds. A search is quickest at its start, among the smallest cells. */
const PACE_ROUNDS = 12;

export interface Length {
  /** The exact length of the list, once it is known. */
  exact: string | undefined;
  /** How many an unfinished count has found. */
  atLeast: string | undefined;
  task: Task<unknown>;
  /** Asks for the rest of a count that has stopped to wait, if it can end. */
  countAll: (() => void) | undefined;
  /** Whether a count has stopped for good, since it would take too long. */
  isTooLong: boolean;
}

/** A long count holds up no cards. */
const lane = enumerationLane();

/** A count that has stopped has no exact length, and says whether it can end. */
interface Outcome {
  exact?: string;
  canEnd?: boolean;
}

/** An estimate, from the part of the search that lay behind after each round. */
function roundsLeft(fractions: number[]): number {
  const latest = fractions.at(-1) ?? 0;
  const earlier = fractions.at(-1 - PACE_ROUNDS) ?? 0;
  return ((1 - latest) * PACE_ROUNDS) / (latest - earlier);
}

export function useLength(source: GallerySource): Length {
  const key = JSON.stringify(source);
  const [askedFor, setAskedFor] = useState<string>();
  const [partial, setPartial] = useState<{ key: string; found: string }>();
  const rounds = askedFor === key ? Infinity : UNASKED_ROUNDS;

  const task = useTask([key, rounds], async (job): Promise<Outcome> => {
    const fractions: number[] = [];
    for (let round = 0; round < rounds; round++) {
      const { found, fraction, ended } = await lane.call('galleryLength', [source], job);
      if (ended) return { exact: found };
      setPartial({ key, found });
      job.onProgress(fraction);
      fractions.push(fraction);
    }
    return { canEnd: roundsLeft(fractions) <= FEASIBLE_ROUNDS };
  });

  const canEnd = task.value?.canEnd;
  return {
    exact: task.value?.exact,
    atLeast: partial?.key === key && partial.found !== '0' ? partial.found : undefined,
    task,
    countAll: canEnd ? () => setAskedFor(key) : undefined,
    isTooLong: canEnd === false,
  };
}
