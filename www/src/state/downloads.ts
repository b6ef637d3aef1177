// Downloads belong to the site: they outlive the component and the page that started them.
import { effect, signal } from '@preact/signals';

import type { Job } from '../engine/protocol';
import { saveFile } from './saveFile';

/** A file that has more to say than its content. */
export interface WrittenFile {
  content: Blob | string;
  /** Replaces the name under which the download began. */
  name?: string;
  /** Completes the sentence "The file is saved, but …". */
  warning?: string | undefined;
}

type Write = (job: Required<Job>) => Promise<Blob | string | WrittenFile>;

type Stage =
  | { status: 'running'; progress?: number }
  | { status: 'saved'; warning: string }
  | { status: 'failed'; error: unknown }
  | { status: 'cancelled' };

export interface Download {
  id: number;
  name: string;
  stage: Stage;
  write: Write;
  controller: AbortController;
  /** What was asked for, as JSON, if the caller said. */
  request: string | undefined;
}

/** Those that are running, and those that have ended with something to say. */
export const downloads = signal<Download[]>([]);

let lastId = 0;

function setStage(id: number, stage: Stage): void {
  downloads.value = downloads.value.map((other) => (other.id === id ? { ...other, stage } : other));
}

export function dismissDownload({ id }: Download): void {
  downloads.value = downloads.value.filter((other) => other.id !== id);
}

async function run(download: Download): Promise<void> {
  const { id, name, write } = download;
  const { signal } = download.controller;
  const onProgress = (progress: number) => {
    if (!signal.aborted) setStage(id, { status: 'running', progress });
  };
  try {
    const written = await write({ signal, onProgress });
    signal.throwIfAborted();
    const isBare = typeof written === 'string' || written instanceof Blob;
    const file: WrittenFile = isBare ? { content: written } : written;
    saveFile(file.name ?? name, file.content);
    if (file.warning === undefined) dismissDownload(download);
    else setStage(id, { status: 'saved', warning: file.warning });
  } catch (error) {
    if (!signal.aborted) setStage(id, { status: 'failed', error });
  }
}

function begin(name: string, write: Write, request: string | undefined): void {
  const download: Download = {
    id: ++lastId,
    name,
    stage: { status: 'running' },
    write,
    controller: new AbortController(),
    request,
  };
  const others = downloads.value.filter(({ stage }) => stage.status !== 'cancelled');
  downloads.value = [...others, download];
  void run(download);
}

/**
 * Writes a file and saves it. While it runs, a second click for the same `request` (any JSON value) starts nothing.
 */
export function startDownload(name: string, write: Write, request?: unknown): void {
  const asked = request === undefined ? undefined : JSON.stringify(request);
  const earlier = downloads.value.find((other) => asked !== undefined && other.request === asked);
  if (earlier?.stage.status === 'running') return;
  if (earlier) dismissDownload(earlier);
  begin(name, write, asked);
}

export function cancelDownload({ id, controller }: Download): void {
  controller.abort();
  setStage(id, { status: 'cancelled' });
}

export function retryDownload(download: Download): void {
  dismissDownload(download);
  begin(download.name, download.write, download.request);
}

function askBeforeLeaving(event: BeforeUnloadEvent): void {
  event.preventDefault();
}

// No worker survives a reload or a closed tab, so the browser asks first.
effect(() => {
  const isRunning = downloads.value.some(({ stage }) => stage.status === 'running');
  if (isRunning) addEventListener('beforeunload', askBeforeLeaving);
  else removeEventListener('beforeunload', askBeforeLeaving);
});
