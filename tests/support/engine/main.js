import * as counting from '../../../www/src/engine/counts/index.ts';
import { WorkerPool } from '../../../www/src/engine/counts/pool.ts';

globalThis.counting = counting;
globalThis.WorkerPool = WorkerPool;

/** The calls of the three modules other than that of the counts, in one object. */
globalThis.loadExplore = async () => {
  const modules = await Promise.all([
    import('../../../www/wasm/enumeration/enumeration.js'),
    import('../../../www/wasm/explore/explore.js'),
    import('../../../www/wasm/pictures/pictures.js'),
  ]);
  await Promise.all(modules.map((module) => module.default()));
  return Object.assign({}, ...modules);
};
