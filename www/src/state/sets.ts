// A lecturer's sets in this browser. The title, and each item's content, words and position, are separate records.
import { computed } from '@preact/signals';

import type { ItemContent, ProblemSet } from '../engine/explore';
import { type Changes, records, removeRecords, textRecord, writeRecords } from './records';
import { href } from './route';

export interface KeptItem {
  key: string;
  words: string;
  content: ItemContent;
  position: number;
}

export interface KeptSet {
  /** Names it in this browser. A set that is loaded twice has two keys, and one id. */
  key: string;
  id: string;
  title: string;
  items: KeptItem[];
}

const RECORD = /^set\/(?<set>\w+)\/(?:title|(?<item>\w+)\/content)$/;
const TYPES: unknown[] = ['hypermap', 'count', 'seeded', 'slide'] satisfies ItemContent['type'][];

export function newKey(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(6));
  return [...bytes].map((byte) => byte.toString(16).padStart(2, '0')).join('');
}

export function emptySet(key: string): KeptSet {
  return { key, id: key, title: '', items: [] };
}

function readItem(set: string, key: string): KeptItem | undefined {
  const path = `set/${set}/${key}`;
  // The core checks the rest of it, and says what is wrong.
  const content = Object(records.value.get(`${path}/content`)) as ItemContent;
  if (!TYPES.includes(content.type)) return undefined;
  const position = Number(records.value.get(`${path}/position`)) || 0;
  return { key, content, position, words: textRecord(`${path}/words`) ?? '' };
}

/** By title. A set is there as long as it has a title or an item. */
export const keptSets = computed(() => {
  const sets = new Map<string, KeptSet>();
  for (const name of records.value.keys()) {
    const { set: key, item: itemKey } = RECORD.exec(name)?.groups ?? {};
    if (key === undefined) continue;
    const set = sets.get(key) ?? emptySet(key);
    sets.set(key, set);
    const item = itemKey === undefined ? undefined : readItem(key, itemKey);
    if (item) set.items.push(item);
  }
  for (const set of sets.values()) {
    set.id = textRecord(`set/${set.key}/id`) ?? set.key;
    set.title = textRecord(`set/${set.key}/title`) ?? '';
    set.items.sort((a, b) => a.position - b.position || a.key.localeCompare(b.key));
  }
  return [...sets.values()].sort(
    (a, b) => a.title.localeCompare(b.title) || a.key.localeCompare(b.key),
  );
});

export function keptSet(key: string | undefined): KeptSet | undefined {
  return keptSets.value.find((set) => set.key === key);
}

/** The set that "Add to my set" adds to: the one that was last open in the editor. */
export function currentSet(): KeptSet | undefined {
  return keptSet(textRecord('current')) ?? keptSets.value[0];
}

export function makeCurrent(key: string): void {
  if (textRecord('current') !== key) writeRecords({ current: key });
}

export function titleOf({ title }: { title: string }): string {
  return title.trim() || 'Untitled set';
}

export function editorLink(key: string): string {
  return href('learn', { 'my-set': key });
}

/** As its file and its link hold it. */
export function plainSet({ id, title, items }: KeptSet): ProblemSet {
  return { id, title, items: items.map(({ words, content }) => ({ words, content })) };
}

export function setTitle(set: string, title: string): void {
  writeRecords({ [`set/${set}/title`]: title });
}

type ItemFields = Partial<Omit<KeptItem, 'key'>>;

function itemRecords(set: string, item: string, fields: ItemFields): Changes {
  const entries = Object.entries(fields);
  return Object.fromEntries(entries.map(([name, value]) => [`set/${set}/${item}/${name}`, value]));
}

export function changeItem(set: string, item: string, fields: ItemFields): void {
  writeRecords(itemRecords(set, item, fields));
}

/** Puts it last, and returns its key. */
export function addItem(set: string, content: ItemContent): string {
  const kept = keptSet(set);
  const key = newKey();
  const position = (kept?.items.at(-1)?.position ?? 0) + 1;
  // With a title, even an empty one, the set outlasts its items.
  if (!kept) setTitle(set, '');
  changeItem(set, key, { position, content });
  return key;
}

/** Exchanges the item at `place` with the one after it. */
export function swapWithNext({ key: set, items }: KeptSet, place: number): void {
  const order = items.toSpliced(place, 2, ...items.slice(place, place + 2).reverse());
  const changes: Changes = {};
  for (const [before, item] of order.entries()) {
    const position = before + 1;
    if (item.position !== position)
      Object.assign(changes, itemRecords(set, item.key, { position }));
  }
  writeRecords(changes);
}

/** Returns what `writeRecords` needs to undo it. */
export function removeItem(set: string, item: string): Changes {
  return removeRecords(`set/${set}/${item}/`);
}

/** Returns what `writeRecords` needs to undo it. */
export function removeSet(set: string): Changes {
  return removeRecords(`set/${set}/`);
}

/** Keeps a set beside the others, never in place of one, and returns its key. */
export function keepSet({ id, title, items }: ProblemSet): string {
  const set = newKey();
  const changes: Changes = { [`set/${set}/id`]: id, [`set/${set}/title`]: title };
  for (const [place, { words = '', content }] of items.entries()) {
    Object.assign(changes, itemRecords(set, newKey(), { position: place + 1, words, content }));
  }
  writeRecords(changes);
  return set;
}
