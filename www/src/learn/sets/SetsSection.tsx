import { ListPlus } from 'lucide-preact';

import { quickLane } from '../../engine/explore';
import { navigate } from '../../state/route';
import { TaskStatus } from '../../ui/TaskStatus';
import { useAction } from '../../ui/useAction';
import { learnLink } from '../view';
import { FileButton } from './FileButton';
import { readSetFile } from './files';

/** The way to one's own sets, and into a set that was handed out as a file. */
export function SetsSection() {
  const { task, start } = useAction();
  function open([file]: File[]): void {
    if (!file) return;
    start(async (job) => {
      const set = await readSetFile(file, job);
      const { packed } = await quickLane.call('writeSet', [set], job);
      navigate('learn', { set: packed });
    });
  }
  return (
    <section class="stack">
      <h2>Your own class</h2>
      <p class="muted">
        A lecturer can make a set of problems and slides, hand it out as a link or a file, and mark
        what comes back.
      </p>
      <div class="row">
        <a class="button" href={learnLink({ 'my-set': 1 })}>
          <ListPlus aria-hidden="true" /> My sets
        </a>
        <FileButton label="Open a set that you were given" onFiles={open} />
      </div>
      <TaskStatus task={task} label="Reading the set" />
    </section>
  );
}
