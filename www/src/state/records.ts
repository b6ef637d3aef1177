// Small values in this browser's storage, each under a key of its own. Storage has no lock, so two tabs that
// rewrote one large record could drop each other's changes. Tabs that write only the value that changed cannot.
import { computed, effect, signal } from '@preact/signals';

/** The number is the version of the layout. */
const PREFIX = 'hypermap-explorer.sets.1/';

interface Entry {
  text: string;
  value: unknown;
}

const stored = signal(new Map<string, Entry>());
/** What this tab has written and storage would not take. Undefined stands for a removal. */
const unsaved = signal(new Map<string, unknown>());

/** Every value, by its key. A value is the same object for as long as it is unchanged. */
export const records = computed(() => {
  const all = new Map<string, unknown>();
  for (const [key, { value }] of stored.value) all.set(key, value);
  for (const [key, value] of unsaved.value) {
    if (value === undefined) all.delete(key);
    else all.set(key, value);
  }
  return all;
});

/** False when some work will last only until the page is closed. */
export const areRecordsKept = computed(() => unsaved.value.size === 0);

function parse(text: string): Entry | undefined {
  try {
    return { text, value: JSON.parse(text) };
  } catch {
    return undefined;
  }
}

function readStorage(): void {
  const entries = new Map<string, Entry>();
  try {
    for (const name of Object.keys(localStorage)) {
      if (!name.startsWith(PREFIX)) continue;
      const key = name.slice(PREFIX.length);
      const text = localStorage.getItem(name) ?? '';
      const known = stored.peek().get(key);
      const entry = known?.text === text ? known : parse(text);
      if (entry) entries.set(key, entry);
    }
  } catch {
    // Storage is blocked, which the first write will report.
  }
  stored.value = entries;
}

/** Whether storage took it. */
function store(key: string, value: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export type Changes = Record<string, unknown>;

/** Writes values, and removes those that are undefined. What storage refused before is offered to it again. */
export function writeRecords(changes: Changes): void {
  const wanted = new Map([...unsaved.peek(), ...Object.entries(changes)]);
  const refused = [...wanted].filter(([key, value]) => !store(key, value));
  readStorage();
  unsaved.value = new Map(refused);
}

/** The values whose keys start with `prefix`. */
export function recordsUnder(prefix: string): Changes {
  return Object.fromEntries([...records.value].filter(([key]) => key.startsWith(prefix)));
}

/** Removes the values under `prefix`, and returns them for an undo. */
export function removeRecords(prefix: string): Changes {
  const removed = recordsUnder(prefix);
  writeRecords(Object.fromEntries(Object.keys(removed).map((key) => [key, undefined])));
  return removed;
}

export function textRecord(key: string): string | undefined {
  const value = records.value.get(key);
  return typeof value === 'string' ? value : undefined;
}

readStorage();
addEventListener('storage', readStorage);
// A page that the browser had put to sleep has missed the events.
document.addEventListener('visibilitychange', readStorage);

function askBeforeLeaving(event: BeforeUnloadEvent): void {
  event.preventDefault();
}

effect(() => {
  if (areRecordsKept.value) removeEventListener('beforeunload', askBeforeLeaving);
  else addEventListener('beforeunload', askBeforeLeaving);
});
