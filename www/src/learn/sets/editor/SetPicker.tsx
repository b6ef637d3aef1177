import { navigate } from '../../../state/route';
import { quoted } from '../../../state/paramReader';
import { type KeptSet, keptSets, newKey, removeSet, setTitle, titleOf } from '../../../state/sets';
import { Menu, type MenuItem } from '../../../ui/Menu';
import { TaskStatus } from '../../../ui/TaskStatus';
import { useAction } from '../../../ui/useAction';
import { counted } from '../../../ui/words';
import { FileButton } from '../FileButton';
import { readSetFile } from '../files';
import { findOrKeep } from '../keep';
import { noteRemoval } from './removals';

function open(key: string): void {
  navigate('learn', { 'my-set': key });
}

function startSet(): void {
  const key = newKey();
  setTitle(key, '');
  open(key);
}

function remove(set: KeptSet): void {
  const what = `The set ${quoted(titleOf(set))}`;
  noteRemoval({ set: set.key, what, records: removeSet(set.key) });
  navigate('learn', { 'my-set': 1 }, { replace: true });
}

/** Chooses among the sets in this browser, and starts, loads or removes one. */
export function SetPicker({ shown }: { shown: KeptSet | undefined }) {
  const { task, start } = useAction();
  function load([file]: File[]): void {
    if (file) start(async (job) => open(await findOrKeep(await readSetFile(file, job), job)));
  }
  const items: MenuItem[] = keptSets.value.map((set, place) => ({
    label: `${place + 1}. ${titleOf(set)}`,
    detail: counted(set.items.length, 'item') + (set.key === shown?.key ? ', open now' : ''),
    onSelect: () => open(set.key),
  }));
  items.push({ label: 'New set', onSelect: startSet });
  if (shown) items.push({ label: 'Remove this set', onSelect: () => remove(shown) });
  return (
    <>
      <div class="row">
        <Menu label="Sets" items={items} />
        <FileButton label="Load a set" onFiles={load} />
      </div>
      {task && (
        <div class="set-whole-row">
          <TaskStatus task={task} label="Reading the set" />
        </div>
      )}
    </>
  );
}
