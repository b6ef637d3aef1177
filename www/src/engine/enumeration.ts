// The `enumeration` module: lists, samples, series, spreadsheets and the terms behind a count.
import type * as Api from '../../wasm/enumeration/enumeration';
import wasmUrl from '../../wasm/enumeration/enumeration_bg.wasm?url';
import { Lane } from './worker/lane';

export type * from '../../wasm/enumeration/enumeration';

/** A worker of its own, for work that should neither wait for the shared lanes nor hold them up. */
export function enumerationLane(): Lane<typeof Api> {
  return new Lane(
    () =>
      new Worker(new URL('./worker/enumeration.worker.ts', import.meta.url), { type: 'module' }),
    wasmUrl,
  );
}

/** The worker for calls that answer in moments: the limits, the outline of a list, a cell's first few. */
export const quickLane = enumerationLane();
/** The worker for calls that can take seconds: searches, samplers, series. */
export const slowLane = enumerationLane();
