// The work on each problem so far. It belongs to one tab, and outlasts a reload of it.
import { signal } from '@preact/signals';

import type { Hypermap, Verdict } from '../../engine/explore';
import { recallInTab, rememberInTab } from '../../state/tabStorage';

const NAME = 'drafts';
/** The drafts that were changed longest ago are forgotten past this many. */
const MOST_KEPT = 200;

export interface Draft {
  /** What is written in each field. */
  written?: string[];
  built?: Hypermap;
  /** What the last check said, while that still applies. */
  verdict?: Verdict | undefined;
  /** Whether an answer has been wrong. */
  missed?: boolean;
  /** Whether the solution has been shown. */
  told?: boolean;
}

type Entry = [problem: string, draft: Draft];

function load(): Map<string, Draft> {
  try {
    return new Map(JSON.parse(recallInTab(NAME) ?? '[]') as Entry[]);
  } catch {
    return new Map();
  }
}

const drafts = signal(load());

function save(entries: Entry[]): void {
  drafts.value = new Map(entries);
  rememberInTab(NAME, JSON.stringify(entries));
}

/** `problem` is a `problemKey`. */
export function draftOf(problem: string): Draft {
  return drafts.value.get(problem) ?? {};
}

export function changeDraft(problem: string, changes: Draft): void {
  const others = [...drafts.peek()].filter(([key]) => key !== problem);
  const changed: Entry = [problem, { ...draftOf(problem), ...changes }];
  save([...others, changed].slice(-MOST_KEPT));
}

export function forgetDrafts(): void {
  save([]);
}
