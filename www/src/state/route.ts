// The URL is the state: `#/page?name=value`.
import { computed, signal } from '@preact/signals';

import { enterEntry, writeHistory } from './history';
import { DISPLAY_PARAMS } from './paramReader';
import { applyProjector } from './projector';

export interface Route {
  /** The name in the URL, which is not always that of a page. */
  page: string;
  params: URLSearchParams;
}

/** Parameters to write. One that is undefined is left out. */
export type Params = Record<string, string | number | undefined>;

export interface NavigateOptions {
  /** Changes with the same name in quick succession (a drag, typing) make one step of history. */
  gesture?: string;
  /** The change makes no new step of history. */
  replace?: boolean;
}

/** Browsers throttle history writes, so a gesture's are held until it pauses this long. */
const PAUSE_MS = 150;
const GESTURE_MS = 800;

/** "#/page/?query", of which every part may be missing. */
const HASH = /^#?\/?(?<page>[^?]*?)\/?(?:\?(?<query>.*))?$/s;

export function parseRoute(hash: string): Route {
  const { page = '', query = '' } = HASH.exec(hash)?.groups ?? {};
  return { page: page || 'counts', params: new URLSearchParams(query) };
}

function encode(text: string): string {
  const escaped = new URLSearchParams({ '': text }).toString().slice('='.length);
  // Brackets, commas and colons are safe in a hash, and keep permutations readable.
  return escaped.replace(/%28|%29|%2C|%3A/g, decodeURIComponent);
}

export function routeHash({ page, params }: Route): string {
  const query = [...params].map(([name, value]) => `${encode(name)}=${encode(value)}`).join('&');
  return query === '' ? `#/${page}` : `#/${page}?${query}`;
}

/** The hash to show, once a link, a reload, Back or Forward has set the address. */
function enterAddress(): string {
  const isRevisited = enterEntry();
  const entered = parseRoute(location.hash);
  if (!applyProjector(entered.params, isRevisited)) return location.hash;
  const hash = routeHash(entered);
  writeHistory(hash, true);
  return hash;
}

/** The address can lag behind this. */
let shownHash = enterAddress();
export const route = signal(parseRoute(shownHash));

let moves = 0;

/** How often the user has gone somewhere. A change that only replaces the link is no move. */
export function movesSoFar(): number {
  return moves;
}

function show(hash: string): void {
  shownHash = hash;
  route.value = parseRoute(hash);
}

let lastGesture: { name: string; time: number } | undefined;
let heldWrite: { hash: string; timer: number } | undefined;

function dropHeldWrite(): void {
  clearTimeout(heldWrite?.timer);
  heldWrite = undefined;
}

function flushHeldWrite(): void {
  if (heldWrite) writeHistory(heldWrite.hash, true);
  dropHeldWrite();
}

addEventListener('click', flushHeldWrite, { capture: true });
addEventListener('hashchange', () => {
  dropHeldWrite();
  lastGesture = undefined;
  moves++;
  show(enterAddress());
});

/** The address of a page with these parameters, for a link. Within one page, its folds stay open. */
export function href(page: string, params: Params = {}): string {
  const shown = route.value;
  const staying = page === shown.page ? ['open', ...DISPLAY_PARAMS] : DISPLAY_PARAMS;
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(params)) {
    if (value !== undefined) query.append(name, String(value));
  }
  for (const name of staying) {
    const value = shown.params.get(name);
    if (value !== null && !(name in params)) query.append(name, value);
  }
  return routeHash({ page, params: query });
}

export function navigate(page: string, params: Params, options: NavigateOptions = {}): void {
  const hash = href(page, params);
  const { gesture, replace = false } = options;
  const time = performance.now();
  if (lastGesture && lastGesture.name === gesture && time - lastGesture.time < GESTURE_MS) {
    dropHeldWrite();
    heldWrite = { hash, timer: setTimeout(flushHeldWrite, PAUSE_MS) };
  } else {
    flushHeldWrite();
    if (hash === shownHash) return;
    writeHistory(hash, replace);
  }
  lastGesture = gesture === undefined ? undefined : { name: gesture, time };
  if (!replace) moves++;
  show(hash);
}

/** Changes some parameters of the page on show, and keeps the others. */
export function updateParams(changes: Params, options?: NavigateOptions): void {
  const { page, params } = route.peek();
  navigate(page, { ...Object.fromEntries(params), ...changes }, options);
}

/** What a route shows, without the switches that say how. */
export function ownParams({ params }: Route): Params {
  const switches: readonly string[] = DISPLAY_PARAMS;
  return Object.fromEntries([...params].filter(([name]) => !switches.includes(name)));
}

/** Undoes the changes of a gesture that turned out to be none. */
export function returnTo({ page, params }: Route): void {
  navigate(page, Object.fromEntries(params), { replace: true });
}

/** It changes only with a switch, so that what reads it is not rendered again at each move of a slider. */
const switchesOn = computed(() =>
  DISPLAY_PARAMS.filter((name) => route.value.params.get(name) === '1').join(),
);

/** Whether a display parameter, such as `projector=1`, is on. */
export function isOn(name: (typeof DISPLAY_PARAMS)[number]): boolean {
  return switchesOn.value.includes(name);
}

/** The full address of the view on show, with some parameters changed. */
export function linkToView(changes: Params = {}): string {
  const { page, params } = route.value;
  return new URL(href(page, { ...Object.fromEntries(params), ...changes }), location.href).href;
}
