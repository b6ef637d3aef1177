import type * as Api from '../../wasm/counts/counts';
import wasmUrl from '../../wasm/counts/counts_bg.wasm?url';
import type * as Steps from './countSteps';
import { Lane } from './lane';

export type * from '../../wasm/counts/counts';

export function countsLane(): Lane<typeof Api & typeof Steps> {
  return new Lane(
    () => new Worker(new URL('./counts.worker.ts', import.meta.url), { type: 'module' }),
    wasmUrl,
  );
}
