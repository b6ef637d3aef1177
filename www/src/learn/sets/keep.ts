import { type ProblemSet, quickLane } from '../../engine/explore';
import type { Job } from '../../engine/protocol';
import { keepSet, keptSets, plainSet } from '../../state/sets';

/** The key of this very set among the kept ones. It is kept first if it is not among them. */
export async function findOrKeep(set: ProblemSet, job: Job): Promise<string> {
  const fileOf = async (one: ProblemSet) => (await quickLane.call('writeSet', [one], job)).file;
  const file = await fileOf(set);
  for (const kept of keptSets.peek().filter(({ id }) => id === set.id)) {
    // A kept set that is past a limit is not this one.
    const keptFile = await fileOf(plainSet(kept)).catch(() => undefined);
    if (keptFile === file) return kept.key;
  }
  job.signal?.throwIfAborted();
  return keepSet(set);
}
