import { Download, FolderOpen } from 'lucide-preact';
import { useRef, useState } from 'preact/hooks';

import { quoted } from '../state/paramReader';
import { Menu } from '../ui/Menu';
import { Notice } from '../ui/Notice';
import { saveFile } from '../ui/saveFile';
import { counted } from '../ui/words';
import { addProgress, forgetProgress, isKept, progress, progressText } from './progress';
import { readProgressFile } from './progressFile';

/** Says where progress is kept, and saves, loads or clears it. */
export function ProgressControls() {
  const picker = useRef<HTMLInputElement>(null);
  const [report, setReport] = useState<{ tone: 'success' | 'error'; text: string }>();
  const hasProgress = progress.value.lessons.length + progress.value.solved.length > 0;

  async function load(file: File): Promise<void> {
    const found = await readProgressFile(file);
    if ('problem' in found) {
      setReport({ tone: 'error', text: `${quoted(file.name)} ${found.problem}` });
      return;
    }
    addProgress(found);
    const lessons = counted(found.lessons.length, 'finished lesson');
    const solved = counted(found.solved.length, 'solved problem');
    setReport({ tone: 'success', text: `Loaded ${lessons} and ${solved}.` });
  }

  function forget(): void {
    forgetProgress();
    setReport(undefined);
  }

  return (
    <section class="stack">
      <h2>Your progress</h2>
      <p class="muted">
        {isKept.value
          ? 'Your progress stays in this browser, and nothing is sent anywhere. Safari can clear it after a week without a visit.'
          : 'This browser cannot save your progress, so it lasts until you close the page.'}{' '}
        Save it as a file to keep it, or to go on with it on another device.
      </p>
      <div class="row">
        <button
          class="button"
          disabled={!hasProgress}
          onClick={() => saveFile('hypermap-progress.json', progressText(progress.value))}
        >
          <Download aria-hidden="true" /> Save progress
        </button>
        <button class="button" onClick={() => picker.current?.click()}>
          <FolderOpen aria-hidden="true" /> Load progress
        </button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ currentTarget }) => {
            const file = currentTarget.files?.[0];
            currentTarget.value = '';
            if (file) void load(file);
          }}
        />
        {hasProgress && (
          <Menu
            label="Start over"
            items={[
              {
                label: 'Forget all my progress',
                detail: 'This cannot be undone.',
                onSelect: forget,
              },
            ]}
          />
        )}
      </div>
      {report && <Notice tone={report.tone}>{report.text}</Notice>}
    </section>
  );
}
