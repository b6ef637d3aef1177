// The `belyi` module: Belyi functions, their Galois orbits and their pictures in the complex plane.
import type * as Api from '../../wasm/belyi/belyi';
import wasmUrl from '../../wasm/belyi/belyi_bg.wasm?url';
import { preload } from './worker/compile';
import { Lane } from './worker/lane';

export type * from '../../wasm/belyi/belyi';

/** A worker of its own, for work that should neither wait for the shared lanes nor hold them up. */
export function belyiLane(): Lane<typeof Api> {
  return new Lane(
    () => new Worker(new URL('./worker/belyi.worker.ts', import.meta.url), { type: 'module' }),
    wasmUrl,
  );
}

/** The worker for numerical functions, and for reading a function. */
export const numericalLane = belyiLane();
/** The worker for exact functions and orbits, which can take minutes. */
export const exactLane = belyiLane();
/** The worker for pictures in the complex plane. */
export const planeLane = belyiLane();

/** For a part whose own code is still on its way. The two then load side by side, and not in turn. */
export function preloadBelyi(): void {
  preload(wasmUrl);
}
