// The `pictures` module: the flat view, the surface view, and the example beside a grid.
import type * as Api from '../../wasm/pictures/pictures';
import wasmUrl from '../../wasm/pictures/pictures_bg.wasm?url';
import { preload } from './worker/compile';
import { Lane } from './worker/lane';

export type * from '../../wasm/pictures/pictures';

/** A worker of its own, for work that should not hold up the pictures of the page. */
export function newPictureLane(): Lane<typeof Api> {
  return new Lane(
    () => new Worker(new URL('./worker/pictures.worker.ts', import.meta.url), { type: 'module' }),
    wasmUrl,
  );
}

/** The worker for layouts, so that a page of thumbnails holds nothing else up. */
export const pictureLane = newPictureLane();
/** The worker for hypermaps on their surfaces, whose search can take seconds, and serves every later turn. */
export const surfaceLane = newPictureLane();

/** For a page that will draw what another module gives it. The two then load side by side, and not in turn. */
export function preloadPictures(): void {
  preload(wasmUrl);
}
