import { Download, FolderOpen } from 'lucide-preact';
import { useRef, useState } from 'preact/hooks';

import { quoted } from '../state/paramReader';
import { saveFile } from '../state/saveFile';
import { Menu } from '../ui/Menu';
import { Notice } from '../ui/Notice';
import { counted } from '../ui/words';
import { forgetDrafts } from './exercises/drafts';
import {
  addProgress,
  forgetProgress,
  isKept,
  knownPart,
  type Progress,
  progress,
  progressText,
  refreshProgress,
} from './progress';
import { readProgressFile } from './progressFile';

interface Report {
  tone: 'success' | 'warning' | 'error';
  text: string;
}

function entryCount({ lessons, solved }: Progress): number {
  return new Set(lessons).size + new Set(solved).size;
}

function loadedReport(found: Progress, known: Progress): Report {
  const lessons = counted(known.lessons.length, 'finished lesson');
  const solved = counted(known.solved.length, 'solved problem');
  const loaded = `Loaded ${lessons} and ${solved}.`;
  const leftOut = entryCount(found) - entryCount(known);
  if (leftOut === 0) return { tone: 'success', text: loaded };
  const others = counted(leftOut, 'other item');
  return { tone: 'warning', text: `${loaded} Left out ${others} that this site cannot use.` };
}

/** Says where progress is kept, and saves, loads or clears it. */
export function ProgressControls() {
  const picker = useRef<HTMLInputElement>(null);
  const [report, setReport] = useState<Report>();
  const hasProgress = entryCount(progress.value) > 0;

  async function load(file: File): Promise<void> {
    const found = await readProgressFile(file);
    if ('problem' in found) {
      setReport({ tone: 'error', text: `${quoted(file.name)} ${found.problem}` });
      return;
    }
    const known = knownPart(found);
    addProgress(known);
    setReport(loadedReport(found, known));
  }

  function forget(): void {
    forgetProgress();
    forgetDrafts();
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
          onClick={() => saveFile('hypermap-progress.json', progressText(refreshProgress()))}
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
