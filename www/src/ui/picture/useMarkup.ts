import { pictureLane } from '../../engine/pictures';
import { type Task, useTask } from '../useTask';
import { type PictureOptions, pictureRequest } from './options';

/** Enough for a few thousand thumbnails. */
const CACHE_CHARACTERS = 8_000_000;

/** By request, the least recently used first. */
const cache = new Map<string, string>();
let cachedCharacters = 0;

function remember(key: string, markup: string): void {
  const wasCached = cache.delete(key);
  if (!wasCached) cachedCharacters += markup.length;
  cache.set(key, markup);
  for (const [oldKey, old] of cache) {
    if (cachedCharacters <= CACHE_CHARACTERS) break;
    cache.delete(oldKey);
    cachedCharacters -= old.length;
  }
}

interface Markup {
  /** While a change of style or labels is drawn, this is still the last picture of the same hypermap. */
  markup: string | undefined;
  /** The work on the picture asked for, until it is there. */
  pending: Task<unknown> | undefined;
}

export function useMarkup(options: PictureOptions): Markup {
  const request = pictureRequest(options, 'page');
  const key = JSON.stringify(request);
  const hypermap = JSON.stringify(request.subject.hypermap);
  const task = useTask(key, async (job) => {
    const markup = cache.get(key) ?? (await pictureLane.call('drawPicture', [request], job)).text;
    remember(key, markup);
    return { hypermap, markup };
  });
  const markup = task.value?.markup ?? cache.get(key);
  if (markup !== undefined) return { markup, pending: undefined };
  const stillApt = task.status === 'running' && task.latest?.hypermap === hypermap;
  return { markup: stillApt ? task.latest?.markup : undefined, pending: task };
}
