import { useState } from 'preact/hooks';

import { downloadTable } from '../engine/counts';
import { Notice } from '../ui/Notice';
import { saveFile } from '../ui/saveFile';
import { TaskStatus } from '../ui/TaskStatus';
import { useAction } from '../ui/useAction';
import type { File } from './files';

/** The comments of a b-file come first, and are shorter than this. */
const HEAD_BYTES = 1000;

/** Saves tables as files. `status` shows the progress, and any warning in the file's comments. */
export function useSaving() {
  const [saving, setSaving] = useState<{ name: string; warning?: string | undefined }>();
  const { task, start } = useAction();

  function save({ name, request }: File): void {
    setSaving({ name });
    start(async (job) => {
      const content = await downloadTable(request, job);
      const head = await content.slice(0, HEAD_BYTES).text();
      job.signal.throwIfAborted();
      saveFile(name, content);
      setSaving({ name, warning: /^# Warning: (.+)$/m.exec(head)?.[1] });
    });
  }

  const status = (
    <>
      <TaskStatus task={task} label={`Writing ${saving?.name ?? ''}`} />
      {saving?.warning && <Notice tone="warning">The file is saved, but {saving.warning}</Notice>}
    </>
  );
  return { save, status };
}
