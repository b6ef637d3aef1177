import * as counting from '../../../www/src/engine/counts/index.ts';
import { WorkerPool } from '../../../www/src/engine/counts/pool.ts';

globalThis.counting = counting;
globalThis.WorkerPool = WorkerPool;
globalThis.loadExplore = async () => {
  const wasm = await import('../../../www/wasm/explore/explore.js');
  await wasm.default();
  return wasm;
};
