// The WebAssembly modules. Each is loaded by the first call that needs it.
import * as belyiCalls from '../../www/wasm/belyi/belyi.js';
import * as countsCalls from '../../www/wasm/counts/counts.js';
import * as enumerationCalls from '../../www/wasm/enumeration/enumeration.js';
import * as exploreCalls from '../../www/wasm/explore/explore.js';
import * as picturesCalls from '../../www/wasm/pictures/pictures.js';

export type Explore = typeof exploreCalls;

interface Bindings {
  default: (options: { module_or_path: URL | Uint8Array }) => Promise<unknown>;
}

async function instantiate(bindings: Bindings, url: URL): Promise<unknown> {
  if (url.protocol !== 'file:') return bindings.default({ module_or_path: url });
  // Node's fetch cannot read files. Asking for the module this way keeps it out of browser bundles.
  const bytes = await process.getBuiltinModule('node:fs/promises').readFile(url);
  return bindings.default({ module_or_path: bytes });
}

/** A function that gives a module's calls once it is loaded. A failure is forgotten, so that it can be retried. */
function loader<Calls extends Bindings>(calls: Calls, url: URL): () => Promise<Calls> {
  let loading: Promise<unknown> | undefined;
  return async () => {
    loading ??= instantiate(calls, url);
    try {
      await loading;
    } catch (error) {
      loading = undefined;
      throw error;
    }
    return calls;
  };
}

// A bundler finds a file only if its URL is written out in this way.
export const loadBelyi = loader(
  belyiCalls,
  new URL('../../www/wasm/belyi/belyi_bg.wasm', import.meta.url),
);
export const loadCounts = loader(
  countsCalls,
  new URL('../../www/wasm/counts/counts_bg.wasm', import.meta.url),
);
export const loadEnumeration = loader(
  enumerationCalls,
  new URL('../../www/wasm/enumeration/enumeration_bg.wasm', import.meta.url),
);
export const loadExplore = loader(
  exploreCalls,
  new URL('../../www/wasm/explore/explore_bg.wasm', import.meta.url),
);
export const loadPictures = loader(
  picturesCalls,
  new URL('../../www/wasm/pictures/pictures_bg.wasm', import.meta.url),
);
