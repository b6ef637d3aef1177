// The `explore` module: reading one hypermap, its facts and its true shape, and the lessons.
import type * as Api from '../../wasm/explore/explore';
import wasmUrl from '../../wasm/explore/explore_bg.wasm?url';
import { Lane } from './worker/lane';

export type * from '../../wasm/explore/explore';

/** A worker of its own, for work that should neither wait for the shared lanes nor hold them up. */
export function exploreLane(): Lane<typeof Api> {
  return new Lane(
    () => new Worker(new URL('./worker/explore.worker.ts', import.meta.url), { type: 'module' }),
    wasmUrl,
  );
}

/** The worker for calls that answer in moments: reading text, facts, checking an exercise. */
export const quickLane = exploreLane();
/** The worker for calls that can take seconds: large groups, comparisons, the modulus. */
export const slowLane = exploreLane();
