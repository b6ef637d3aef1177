// What has been finished, kept in this browser alone.
import { signal } from '@preact/signals';

import type { Exercise } from '../engine/explore';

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

function save(next: Progress): void {
  progress.value = next;
  try {
    const usable = load() !== undefined;
    if (usable) localStorage.setItem(KEY, progressText(next));
    isKept.value = usable;
  } catch {
    isKept.value = false;
  }
}

export function addProgress(more: Partial<Progress>): void {
  // Another tab may have saved or cleared since this one last looked.
  const present = (isKept.peek() ? load() : undefined) ?? progress.peek();
  const joined = (list: List) =>
    [...new Set([...present[list], ...(more[list] ?? [])])].slice(-MOST_KEPT);
  save({ lessons: joined('lessons'), solved: joined('solved') });
}

export function record(list: List, item: string): void {
  addProgress({ [list]: [item] });
}

export function forgetProgress(): void {
  save(EMPTY);
}

export function problemKey({ kind, level, seed }: Exercise, problem: number): string {
  return [kind, level, seed, problem].join('/');
}

export function solvedCount({ kind, level }: Pick<Exercise, 'kind' | 'level'>): number {
  return progress.value.solved.filter((key) => key.startsWith(`${kind}/${level}/`)).length;
}
