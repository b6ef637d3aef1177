import { type ExampleEntry, type InspectCatalogue, quickLane, slowLane } from '../engine/explore';
import type { Job } from '../engine/protocol';
import { updateParams } from '../state/route';
import { CopyButton } from '../ui/CopyButton';
import { dartName } from '../ui/cycles';
import { useNodeColours } from '../ui/nodeColours';
import { Notice } from '../ui/Notice';
import { Picture } from '../ui/picture';
import { TaskStatus } from '../ui/TaskStatus';
import { useAction } from '../ui/useAction';
import { useTask } from '../ui/useTask';
import { readText, type Inspected } from './inspected';
import { textForLink } from './longTexts';
import { TextEntry } from './TextEntry';
import { useTextFile } from './useTextFile';
import type { Typed } from './view';

interface Props {
  inspected: Inspected;
  second: Typed | undefined;
  catalogue: InspectCatalogue;
}

function change({ text, reading }: Typed, typing = false): void {
  updateParams(
    { compare: textForLink(text) || undefined, 'compare-reading': reading || undefined },
    typing ? { gesture: 'compare' } : {},
  );
}

async function compare({ hypermap, names }: Inspected, typed: Typed, job: Job) {
  const outcome = await readText(typed, job);
  const second = outcome.reading;
  if (!second) return { outcome };
  const pair = { first: hypermap, second: second.hypermap };
  const comparison = await slowLane.call('compareHypermaps', [pair], job);
  const relabelling = comparison.relabelling ?? comparison.mirrorRelabelling;
  const arrows = relabelling
    ?.map((image, place) => `${dartName(place + 1, names)}→${dartName(image, second.names)}`)
    .join(', ');
  return { outcome, comparison, arrows };
}

/** A second hypermap, and how it is related to the first. */
export function Compare({ inspected, second = { text: '', reading: '' }, catalogue }: Props) {
  const file = useTextFile(catalogue.limits.textBytes, (text) => change({ text, reading: '' }));
  const example = useAction();
  const { blackVertices } = useNodeColours();
  const task = useTask([inspected.id, second], (job) => compare(inspected, second, job));
  const shown = task.status === 'running' ? task.latest : task.value;
  const { outcome, comparison, arrows } = shown ?? {};
  const title = comparison?.relabelling ? 'Relabelling' : 'Relabelling of the mirror image';
  function showExample({ hypermap }: ExampleEntry): void {
    example.start(async (job) => {
      const text = await quickLane.call('writeCycles', [{ hypermap }], job);
      change({ text, reading: '' });
    });
  }

  return (
    <div class="stack" {...file.dropZone}>
      <TextEntry
        label="Second hypermap"
        typed={second}
        outcome={outcome}
        examples={catalogue.examples}
        file={file}
        onChange={change}
        onExample={showExample}
      />
      <TaskStatus task={example.task ?? task} label="Comparing" />
      <div class="stack" inert={task.status === 'running'}>
        {comparison && <Notice tone={arrows ? 'success' : 'info'}>{comparison.summary}</Notice>}
        {arrows && (
          <>
            <div class="row spread">
              <h3>{title}</h3>
              <CopyButton text={arrows} />
            </div>
            <code class="scroll inspect-long" tabIndex={0} role="region" aria-label={title}>
              {arrows}
            </code>
          </>
        )}
        {outcome?.reading && outcome.reading.names.length <= catalogue.limits.pictureDarts && (
          <div class="inspect-second">
            <Picture
              hypermap={outcome.reading.hypermap}
              names={outcome.reading.names}
              blackVertices={blackVertices || outcome.reading.blackVertices}
              label="The second hypermap"
              enlargeable
            />
          </div>
        )}
      </div>
    </div>
  );
}
