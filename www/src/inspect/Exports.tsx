import { Download } from 'lucide-preact';
import { useState } from 'preact/hooks';

import { type ExportFormat, type LanguageEntry, type MapLists, quickLane } from '../engine/explore';
import { CopyButton } from '../ui/CopyButton';
import { Notice } from '../ui/Notice';
import { saveFile } from '../ui/saveFile';
import { Segmented } from '../ui/Segmented';
import { TaskStatus } from '../ui/TaskStatus';
import { useTask } from '../ui/useTask';
import type { Inspected } from './inspected';

const MAP_LISTS: Record<MapLists, string> = {
  'rotation-system': 'Rotation system',
  'face-list': 'Face list',
};

const isMapLists = (format: ExportFormat) => format in MAP_LISTS;

/** R and L as other programs write them, and an ordinary map as lists. */
export function Exports({
  inspected,
  languages,
}: {
  inspected: Inspected;
  languages: LanguageEntry[];
}) {
  const [chosen, setChosen] = useState<ExportFormat>('gap');
  const { hypermap, names } = inspected;
  const isMap = inspected.facts.ordinaryMap;
  const format = isMapLists(chosen) && !isMap ? 'gap' : chosen;
  const task = useTask([inspected.id, format], (job) =>
    quickLane.call('writeHypermap', [{ subject: { hypermap, names }, format }], job),
  );
  const { text, reason } = task.value ?? {};
  const extension = languages.find((entry) => entry.language === format)?.extension ?? 'txt';
  const options = Object.fromEntries(languages.map((entry) => [entry.language, entry.title]));
  return (
    <>
      <Segmented<ExportFormat>
        label="Format"
        options={isMap ? { ...options, ...MAP_LISTS } : options}
        value={format}
        onChange={setChosen}
      />
      {reason && <Notice>{reason}</Notice>}
      {!reason && (
        <pre
          class="scroll inspect-long inspect-code"
          tabIndex={0}
          role="region"
          aria-label="Exported text"
        >
          {text}
        </pre>
      )}
      {text !== undefined && (
        <div class="row">
          <CopyButton text={text} />
          <button class="button small" onClick={() => saveFile(`hypermap.${extension}`, text)}>
            <Download aria-hidden="true" />
            Download
          </button>
          {names && !isMapLists(format) && (
            <small>The darts are numbered afresh, in the order of their names.</small>
          )}
        </div>
      )}
      <TaskStatus task={task} label="Writing" />
    </>
  );
}
