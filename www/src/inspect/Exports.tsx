import { Download } from 'lucide-preact';
import { useState } from 'preact/hooks';

import { type ExportFormat, type LanguageEntry, type MapLists, quickLane } from '../engine/explore';
import type { Job } from '../engine/protocol';
import { saveFile } from '../state/saveFile';
import { CopyButton } from '../ui/CopyButton';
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
  const { hypermap, names, facts } = inspected;
  const write = (format: ExportFormat, job: Job) =>
    quickLane.call('writeHypermap', [{ subject: { hypermap, names }, format }], job);
  // Lists would lose something of some maps. Those are not offered, and the reason stands in their place.
  const lists = useTask(inspected.id, (job) => {
    const formats = facts.ordinaryMap ? (Object.keys(MAP_LISTS) as MapLists[]) : [];
    const written = formats.map(async (format) => {
      const { reason } = await write(format, job);
      return { format, reason };
    });
    return Promise.all(written);
  });
  const possible = lists.value?.filter(({ reason }) => !reason) ?? [];
  const reasons = new Set(lists.value?.flatMap(({ reason }) => reason ?? []));
  const titles: Partial<Record<ExportFormat, string>> = {};
  for (const { language, title } of languages) titles[language] = title;
  for (const { format } of possible) titles[format] = MAP_LISTS[format];
  const format = chosen in titles ? chosen : 'gap';
  const task = useTask([inspected.id, format], (job) => write(format, job));
  const { text, sense } = task.value ?? {};
  const extension = languages.find((entry) => entry.language === format)?.extension ?? 'txt';
  return (
    <>
      <Segmented<ExportFormat>
        label="Format"
        options={titles}
        value={format}
        onChange={setChosen}
      />
      <pre
        class="scroll inspect-long inspect-code"
        tabIndex={0}
        role="region"
        aria-label="Exported text"
      >
        {text}
      </pre>
      {text !== undefined && (
        <div class="row">
          <CopyButton text={text} />
          <button class="button small" onClick={() => saveFile(`hypermap.${extension}`, text)}>
            <Download aria-hidden="true" />
            Download{' '}
            {isMapLists(format)
              ? `the ${titles[format]?.toLowerCase()}`
              : `R and L as ${titles[format]}`}
          </button>
          {sense && <small>{sense}</small>}
          {names && !isMapLists(format) && (
            <small>The darts are numbered afresh, in the order of their names.</small>
          )}
        </div>
      )}
      {[...reasons].map((reason) => (
        <small key={reason}>{reason}</small>
      ))}
      <TaskStatus task={task} label="Writing" />
    </>
  );
}
