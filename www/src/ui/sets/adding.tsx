// An item is kept at once. The core may take a while to load, and takes the item back if it is past a limit.
import { type ItemContent, quickLane } from '../../engine/explore';
import { Refusal } from '../../engine/protocol';
import { quoted } from '../../state/paramReader';
import { areRecordsKept } from '../../state/records';
import {
  addItem,
  currentSet,
  editorLink,
  emptySet,
  type KeptSet,
  keptSet,
  makeCurrent,
  newKey,
  plainSet,
  removeItem,
} from '../../state/sets';
import { counted } from '../words';
import { showToast } from './toast';

function nameOf({ title }: KeptSet): string {
  return title.trim() ? quoted(title.trim()) : 'your set';
}

function openButton({ key }: KeptSet) {
  return (
    <a class="button small" href={editorLink(key)}>
      Open my set
    </a>
  );
}

/** Adds an item to the set with this key, unless the set would then pass a limit. */
export async function addWithinLimits(key: string, content: ItemContent): Promise<void> {
  const item = addItem(key, content);
  const set = keptSet(key) ?? emptySet(key);
  try {
    await quickLane.call('writeSet', [plainSet(set)]);
  } catch (error) {
    // After any other fault the item stays, and the editor checks it again.
    if (!(error instanceof Refusal)) return;
    removeItem(key, item);
    showToast('error', `Not added. ${error.message}`);
  }
}

function add(set: KeptSet, content: ItemContent): void {
  void addWithinLimits(set.key, content);
  makeCurrent(set.key);
  const items = counted(keptSet(set.key)?.items.length ?? 0, 'item');
  const added = `Added to ${nameOf(set)}, which has ${items}.`;
  if (areRecordsKept.value) {
    showToast('success', added, openButton(set));
  } else {
    const warning = 'This browser cannot keep it, so save the set as a file before you leave.';
    showToast('warning', `${added} ${warning}`, openButton(set));
  }
}

/** Adds to the set that was last edited. A second press asks first. */
export function addToSet(content: ItemContent): void {
  const set = currentSet() ?? emptySet(newKey());
  const text = JSON.stringify(content);
  if (!set.items.some((item) => JSON.stringify(item.content) === text)) {
    add(set, content);
    return;
  }
  function addAgain(event: MouseEvent): void {
    // The next message takes this one's place, and must not be dismissed with it.
    event.stopPropagation();
    add(set, content);
  }
  const actions = (
    <>
      <button class="button small" onClick={addAgain}>
        Add it again
      </button>
      {openButton(set)}
    </>
  );
  showToast('info', `This is in ${nameOf(set)}.`, actions);
}
