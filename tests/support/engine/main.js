import * as counting from '../../../www/src/engine/counting.ts';

globalThis.counting = counting;
globalThis.loadExplore = async () => {
  const wasm = await import('../../../www/wasm/explore/explore.js');
  await wasm.default();
  return wasm;
};
