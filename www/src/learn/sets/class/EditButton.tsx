import { Pencil } from 'lucide-preact';

import type { ProblemSet } from '../../../engine/explore';
import { href, isOn, navigate } from '../../../state/route';
import { currentSet, keptSets } from '../../../state/sets';
import { TaskStatus } from '../../../ui/TaskStatus';
import { useAction } from '../../../ui/useAction';
import { findOrKeep } from '../keep';

/** The editor of this set, if it is one of this browser's own. */
export function ownEditorLink({ id }: ProblemSet): string | undefined {
  const own = [currentSet(), ...keptSets.value].find((set) => set?.id === id);
  return own && href('learn', { 'my-set': own.key, projector: undefined });
}

/** Leads a lecturer back to the editor. On another computer it first keeps a copy, to edit or to mark with. */
export function EditButton({ set }: { set: ProblemSet }) {
  const { task, start } = useAction();
  const link = ownEditorLink(set);
  if (isOn('embed')) return null;
  if (link) {
    return (
      <a class="button small" href={link}>
        <Pencil aria-hidden="true" /> Back to my set
      </a>
    );
  }
  function keep(): void {
    start(async (job) => navigate('learn', { 'my-set': await findOrKeep(set, job) }));
  }
  return (
    <>
      <button class="button small" onClick={keep}>
        <Pencil aria-hidden="true" /> Copy to my sets
      </button>
      <TaskStatus task={task} label="Copying" />
    </>
  );
}
