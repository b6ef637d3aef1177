import './downloadTray.css';

import { X } from 'lucide-preact';

import { Refusal } from '../engine/protocol';
import { restartLoading } from '../engine/worker/compile';
import {
  cancelDownload,
  dismissDownload,
  type Download,
  downloads,
  retryDownload,
} from '../state/downloads';
import { Notice } from '../ui/Notice';
import { errorInWords, ProgressBar } from '../ui/TaskStatus';

function DownloadRow({ download }: { download: Download }) {
  const { name, stage } = download;
  if (stage.status === 'running') {
    return (
      <div class="download-running">
        <span>Writing {name}</span>
        <ProgressBar label={`Writing ${name}`} progress={stage.progress} />
        <button class="button small" onClick={() => cancelDownload(download)}>
          Cancel
        </button>
      </div>
    );
  }
  function retry(): void {
    restartLoading();
    retryDownload(download);
  }
  const isRefused = stage.status === 'failed' && stage.error instanceof Refusal;
  const actions = (
    <>
      {stage.status !== 'saved' && !isRefused && (
        <button class="button small" onClick={retry}>
          Try again
        </button>
      )}
      <button class="button small" aria-label="Dismiss" onClick={() => dismissDownload(download)}>
        <X aria-hidden="true" />
      </button>
    </>
  );
  if (stage.status === 'cancelled') return <Notice action={actions}>{name} was cancelled.</Notice>;
  if (stage.status === 'saved') {
    return (
      <Notice tone="warning" action={actions}>
        The file is saved, but {stage.warning}
      </Notice>
    );
  }
  return (
    <Notice tone="error" action={actions}>
      {name} is not saved. {errorInWords(stage.error)}
    </Notice>
  );
}

/** The progress of every download, on every page. */
export function DownloadTray() {
  if (downloads.value.length === 0) return null;
  return (
    <section class="download-tray scroll" aria-label="Downloads">
      {downloads.value.map((download) => (
        <DownloadRow key={download.id} download={download} />
      ))}
    </section>
  );
}
