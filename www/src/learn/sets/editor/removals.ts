// What this tab has removed, the latest last. It can be put back until the page is closed or reloaded.
import { signal } from '@preact/signals';

import { type Changes, writeRecords } from '../../../state/records';
import { navigate } from '../../../state/route';

interface Removal {
  set: string;
  /** Such as "Item 3". */
  what: string;
  records: Changes;
}

export const removals = signal<Removal[]>([]);

export function noteRemoval(removal: Removal): void {
  removals.value = [...removals.value, removal];
}

export function undoRemoval(): void {
  const last = removals.value.at(-1);
  if (!last) return;
  removals.value = removals.value.slice(0, -1);
  writeRecords(last.records);
  navigate('learn', { 'my-set': last.set });
}
