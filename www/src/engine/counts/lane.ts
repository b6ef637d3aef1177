import type * as Api from '../../../wasm/counts/counts';
import wasmUrl from '../../../wasm/counts/counts_bg.wasm?url';
import { Lane } from '../worker/lane';

export type * from '../../../wasm/counts/counts';

export function countsLane(): Lane<typeof Api> {
  return new Lane(
    () => new Worker(new URL('../worker/counts.worker.ts', import.meta.url), { type: 'module' }),
    wasmUrl,
  );
}
