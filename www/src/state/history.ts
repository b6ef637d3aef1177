// The browser's history: writing to it, and returning to where an entry was scrolled.
import { recallInTab, rememberInTab } from './tabStorage';

/** WebKit throws after 100 writes in 10 s. */
const RETRY_MS = 1000;
/** A new entry is named this late, since a write takes the browser's time just as it should draw the page. */
const NAMING_MS = 50;
/** How long a page may take to grow back to its old height. */
const RESTORE_MS = 8000;
/** It is whole once it has stayed in place, with nothing busy, for this many frames. */
const CALM_FRAMES = 5;
const REMEMBERED_ENTRIES = 200;

/** For each entry, how far down its page was. */
const scrolled = new Map<string, number>();
for (const [name, top] of new URLSearchParams(recallInTab('scrolled')))
  scrolled.set(name, Number(top));

let entry = '';
/** The timer of a write that is still to come. */
let pending: number | undefined;
let restoring: AbortController | undefined;

/** Names the entry on show, for as long as it is in the history. */
export function currentEntry(): string {
  return entry;
}

function newEntry(): string {
  for (const old of [...scrolled.keys()].slice(0, -REMEMBERED_ENTRIES)) scrolled.delete(old);
  return Math.random().toString(36).slice(2);
}

/** The page goes on if the browser refuses, and the address catches up when it can. */
export function writeHistory(hash: string, replace: boolean): void {
  clearTimeout(pending);
  const next = replace ? entry : newEntry();
  try {
    if (replace) history.replaceState({ entry: next }, '', hash);
    else history.pushState({ entry: next }, '', hash);
    entry = next;
    if (!scrolled.has(entry)) scrolled.set(entry, scrollY);
  } catch {
    pending = setTimeout(() => writeHistory(hash, replace), RETRY_MS);
  }
}

/** A page is built in stages, so this holds the position until the page is whole or the user takes over. */
function restore(top: number): void {
  const controller = new AbortController();
  restoring = controller;
  const { signal } = controller;
  for (const type of ['pointerdown', 'wheel', 'keydown']) {
    addEventListener(type, () => controller.abort(), { signal, passive: true });
  }
  const start = performance.now();
  let calmFrames = 0;
  requestAnimationFrame(function hold() {
    if (signal.aborted) return;
    const isThere = Math.abs(scrollY - top) < 1;
    const isBusy = document.querySelector('[aria-busy="true"]') !== null;
    calmFrames = isThere && !isBusy ? calmFrames + 1 : 0;
    if (!isThere) scrollTo(0, top);
    if (calmFrames < CALM_FRAMES && performance.now() - start < RESTORE_MS)
      requestAnimationFrame(hold);
    else controller.abort();
  });
}

/** For a page that finds its own place. Says whether the entry had been scrolled. */
export function stopRestoring(): boolean {
  restoring?.abort();
  return (scrolled.get(entry) ?? 0) > 0;
}

/** For when a link, a reload, Back or Forward has set the address. Says whether the entry has been seen before. */
export function enterEntry(): boolean {
  clearTimeout(pending);
  restoring?.abort();
  const known = (history.state as { entry?: string } | null)?.entry;
  entry = known ?? newEntry();
  const top = scrolled.get(entry);
  if (top !== undefined) restore(top);
  if (known !== undefined) return true;
  const { href } = location;
  pending = setTimeout(() => {
    if (location.href === href) writeHistory(href, true);
  }, NAMING_MS);
  return false;
}

history.scrollRestoration = 'manual';
addEventListener('scroll', () => {
  const isRestoring = restoring !== undefined && !restoring.signal.aborted;
  if (!isRestoring) scrolled.set(entry, scrollY);
});
addEventListener('pagehide', () => {
  const tops = [...scrolled].map(([name, top]) => [name, String(top)]);
  rememberInTab('scrolled', new URLSearchParams(tops).toString());
});
