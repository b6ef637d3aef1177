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

/** For calls that answer in moments: reading text, facts, checking an exercise. */
export const quickLane = exploreLane();
/** For layouts, so that a page of thumbnails holds nothing else up. */
export const pictureLane = exploreLane();
/** For calls that can take seconds: searches, samplers, series, large groups. */
export const slowLane = exploreLane();
