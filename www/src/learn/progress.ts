// What has been finished, kept in this browser alone.
import { signal } from '@preact/signals';

import type { Exercise } from '../engine/explore';
import { KINDS, LESSON_KEYS, LEVELS, PROBLEMS_IN_SET, SEEDS } from './catalogue';

const KEY = 'hypermap-explorer.progress';
export const VERSION = 1;
/** The oldest solved problems are forgotten past this many. */
const MOST_KEPT = 5000;

export interface Progress {
  /** The keys of finished lessons. */
  lessons: string[];
  /** Each as `kind/level/seed/problem`. */
  solved: string[];
}

type List = keyof Progress;

function strings(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === 'string') : [];
}

/** Whatever is sound in a stored text. Undefined if a later version wrote it, so that it is left alone. */
export function parseProgress(text: string | null): Progress | undefined {
  let stored: Record<string, unknown> = {};
  try {
    stored = Object(JSON.parse(text ?? '{}')) as typeof stored;
  } catch {
    // Corrupt text holds no progress, and the next save replaces it.
  }
  if (typeof stored.version === 'number' && stored.version > VERSION) return undefined;
  const list = (name: List) => (stored.version === VERSION ? strings(stored[name]) : []);
  return { lessons: list('lessons'), solved: list('solved') };
}

export function progressText(record: Progress): string {
  return JSON.stringify({ version: VERSION, ...record });
}

/** Undefined where storage cannot be used. */
function load(): Progress | undefined {
  try {
    return parseProgress(localStorage.getItem(KEY));
  } catch {
    return undefined;
  }
}

const EMPTY: Progress = { lessons: [], solved: [] };
const atStart = load();

export const progress = signal(atStart ?? EMPTY);
/** False when progress will last only until the page is closed. */
export const isKept = signal(atStart !== undefined);
/** What was done in this tab, and storage would not take. */
let unsaved = EMPTY;

function isEmpty({ lessons, solved }: Progress): boolean {
  return lessons.length + solved.length === 0;
}

function joined(first: Progress, second: Partial<Progress>): Progress {
  const both = (list: List) => [...new Set([...first[list], ...(second[list] ?? [])])];
  return { lessons: both('lessons').slice(-MOST_KEPT), solved: both('solved').slice(-MOST_KEPT) };
}

/** Reads storage again, since another tab may have saved or cleared it. */
export function refreshProgress(): Progress {
  const present = joined(load() ?? progress.peek(), unsaved);
  progress.value = present;
  return present;
}

/** Whether storage took it. */
function store(next: Progress): boolean {
  try {
    if (load() === undefined) return false;
    localStorage.setItem(KEY, progressText(next));
    return true;
  } catch {
    return false;
  }
}

export function addProgress(more: Partial<Progress>): void {
  const next = joined(refreshProgress(), more);
  const isStored = store(next);
  unsaved = isStored ? EMPTY : joined(unsaved, more);
  progress.value = next;
  isKept.value = isStored;
}

/**
 * Storage has no lock, so of two tabs that save at one moment the later drops what the earlier added. This puts
 * it back. Only Start over, which leaves an empty record, and a full record may lose anything.
 */
function restoreOverwritten({ oldValue, newValue }: StorageEvent): void {
  const before = parseProgress(oldValue);
  const after = parseProgress(newValue);
  if (!before || !after || isEmpty(after) || after.solved.length >= MOST_KEPT) return;
  const missing = (list: List) => {
    const kept = new Set(after[list]);
    return before[list].filter((item) => !kept.has(item));
  };
  const lost = { lessons: missing('lessons'), solved: missing('solved') };
  if (!isEmpty(lost)) addProgress(lost);
}

/** Keeps `progress` in step with other tabs. Returns a way to stop. */
export function followOtherTabs(): () => void {
  function onStorage(event: StorageEvent): void {
    if (event.key === KEY) restoreOverwritten(event);
    refreshProgress();
  }
  refreshProgress();
  addEventListener('storage', onStorage);
  // A page that the browser had put to sleep has missed the events.
  document.addEventListener('visibilitychange', refreshProgress);
  return () => {
    removeEventListener('storage', onStorage);
    document.removeEventListener('visibilitychange', refreshProgress);
  };
}

export function record(list: List, item: string): void {
  addProgress({ [list]: [item] });
}

export function forgetProgress(): void {
  unsaved = EMPTY;
  progress.value = EMPTY;
  isKept.value = store(EMPTY);
}

export function problemKey({ kind, level, seed }: Exercise, problem: number): string {
  return [kind, level, seed, problem].join('/');
}

const PROBLEM_KEY = /^(?<kind>\w+)\/(?<level>\w+)\/(?<seed>0|[1-9]\d*)\/(?<problem>[1-9]\d*)$/;

function isProblemKey(key: string): boolean {
  const { kind, level = '', seed, problem } = PROBLEM_KEY.exec(key)?.groups ?? {};
  return (
    KINDS.some((known) => known === kind) &&
    Object.hasOwn(LEVELS, level) &&
    Number(seed) <= SEEDS.max &&
    Number(problem) <= PROBLEMS_IN_SET
  );
}

/** The lessons and problems that this site has, each once, and no more than it keeps. */
export function knownPart({ lessons, solved }: Progress): Progress {
  return joined(EMPTY, {
    lessons: lessons.filter((key) => LESSON_KEYS.some((known) => known === key)),
    solved: solved.filter(isProblemKey),
  });
}

export function solvedCount({ kind, level }: Pick<Exercise, 'kind' | 'level'>): number {
  const isCounted = (key: string) => key.startsWith(`${kind}/${level}/`) && isProblemKey(key);
  return progress.value.solved.filter(isCounted).length;
}
