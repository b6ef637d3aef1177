import { Refusal } from '../engine/protocol';
import { Notice } from './Notice';
import type { Task } from './useTask';

interface Props {
  task: Task<unknown> | undefined;
  /** What is going on, such as "Counting". */
  label: string;
}

export function ProgressBar({ label, progress }: { label: string; progress: number | undefined }) {
  if (progress === undefined) return <progress aria-label={label} key="unknown" />;
  return <progress aria-label={label} value={progress} />;
}

export function errorInWords(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The progress, cancelling, failure and retry of a task. Nothing once it is done. */
export function TaskStatus({ task, label }: Props) {
  if (!task || task.status === 'done') return null;
  if (task.status === 'running') {
    return (
      <div class="task-progress" aria-busy="true">
        <span>{label}…</span>
        <ProgressBar label={label} progress={task.progress} />
        <button class="button small" onClick={task.cancel}>
          Cancel
        </button>
      </div>
    );
  }
  const retry = (
    <button class="button small" onClick={task.retry}>
      Try again
    </button>
  );
  if (task.status === 'cancelled') {
    return <Notice action={retry}>{label} was cancelled.</Notice>;
  }
  return (
    <Notice tone="error" action={task.error instanceof Refusal ? undefined : retry}>
      {errorInWords(task.error)}
    </Notice>
  );
}
