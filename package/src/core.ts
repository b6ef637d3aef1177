import * as bindings from '../../www/wasm/explore/explore.js';

export type Core = typeof bindings;

const WASM = new URL('../../www/wasm/explore/explore_bg.wasm', import.meta.url);

let loading: Promise<unknown> | undefined;

async function load(): Promise<unknown> {
  // Node's fetch cannot read files. Asking for the module this way keeps it out of browser bundles.
  const module_or_path =
    WASM.protocol === 'file:'
      ? await process.getBuiltinModule('node:fs/promises').readFile(WASM)
      : WASM;
  return bindings.default({ module_or_path });
}

/** The WebAssembly core, loaded at the first call. */
export async function core(): Promise<Core> {
  try {
    await (loading ??= load());
  } catch (error) {
    loading = undefined;
    throw error;
  }
  return bindings;
}
