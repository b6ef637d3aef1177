import '../../exercises/exercises.css';
import '../sets.css';
import './editor.css';

import { Undo2, X } from 'lucide-preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';

import { updateParams } from '../../../state/route';
import { currentSet, emptySet, keptSet, makeCurrent, newKey } from '../../../state/sets';
import { useUndoKey } from '../../../ui/editor/useUndoKey';
import { Notice } from '../../../ui/Notice';
import { Segmented } from '../../../ui/Segmented';
import { TaskStatus } from '../../../ui/TaskStatus';
import { Heading } from '../../Heading';
import type { MySetView } from '../../view';
import { Marking } from '../marks/Marking';
import { useHandIns } from '../marks/useHandIns';
import { StorageWarning } from '../notices';
import { Editor } from './Editor';
import { removals, undoRemoval } from './removals';
import { SetPicker } from './SetPicker';

const LAST_EDITED = '1';
const VIEWS = { items: 'Write', marks: 'Mark' };

function UndoBar() {
  const last = removals.value.at(-1);
  const [dismissed, setDismissed] = useState<object>();
  useUndoKey(last && undoRemoval);
  if (!last || last === dismissed) return null;
  const actions = (
    <>
      <button class="button small" onClick={undoRemoval}>
        <Undo2 aria-hidden="true" /> Undo
      </button>
      <button class="button small" aria-label="Dismiss" onClick={() => setDismissed(last)}>
        <X aria-hidden="true" />
      </button>
    </>
  );
  return (
    <div class="set-undo">
      <Notice action={actions}>{last.what} was removed.</Notice>
    </div>
  );
}

/** A lecturer's set in this browser: its editor, and the marking of what students hand in. */
export function MySet({ setKey, view }: MySetView) {
  const isNamed = setKey !== LAST_EDITED;
  const kept = isNamed ? keptSet(setKey) : currentSet();
  // A first set is kept only once something has been put in it.
  const fresh = useMemo(() => emptySet(newKey()), [setKey]);
  const set = kept ?? (isNamed ? undefined : fresh);
  const handIns = useHandIns(set?.key);

  useLayoutEffect(() => {
    if (!kept) return;
    // The link names the set, so that another tab's choice never changes what this tab edits.
    updateParams({ 'my-set': kept.key }, { replace: true });
    const claim = () => makeCurrent(kept.key);
    claim();
    addEventListener('focus', claim);
    return () => removeEventListener('focus', claim);
  }, [setKey, kept?.key]);

  return (
    <div
      class="stack set-page set-workplace"
      data-hovering={handIns.isHovering}
      {...handIns.dropZone}
    >
      <div class="row spread">
        <div class="row set-title-row">
          <Heading title="My set" />
          <Segmented
            label="Work on the set"
            options={VIEWS}
            value={view}
            onChange={(chosen) => updateParams({ view: chosen === 'items' ? undefined : chosen })}
          />
        </div>
        <SetPicker shown={kept} />
      </div>
      <StorageWarning advice="Save the set as a file before you do." />
      <TaskStatus task={handIns.reading} label="Reading the files" />
      {!set && (
        <Notice tone="warning">
          This browser has no such set. A set stays in the browser where it was written, so ask for
          its class link or its file, or choose one under Sets.
        </Notice>
      )}
      {set && view === 'items' && <Editor key={set.key} set={set} />}
      {set && view === 'marks' && <Marking key={set.key} set={set} handIns={handIns} />}
      <UndoBar />
    </div>
  );
}
