import type { ComponentChildren } from 'preact';

import { TaskStatus } from '../ui/TaskStatus';
import type { Task } from '../ui/useTask';

interface Props<T> {
  task: Task<T>;
  label: string;
  /** Must take all its labels from the value, which may answer an earlier question. */
  children: (value: T) => ComponentChildren;
}

/** A task's answer. The last one stays, dimmed, while the next is computed, so that nothing jumps. */
export function Answer<T>({ task, label, children }: Props<T>) {
  const running = task.status === 'running';
  const value = running ? task.latest : task.value;
  return (
    <div class={`series-answer ${running && value !== undefined ? 'series-stale' : ''}`}>
      <TaskStatus task={task} label={label} />
      {value !== undefined && <div class="stack series-sections">{children(value)}</div>}
    </div>
  );
}
