import { useState } from 'preact/hooks';

import type { Job } from '../engine/protocol';
import { type Task, useTask } from './useTask';

type Work = (job: Required<Job>) => Promise<void>;

/** Work that a button starts, and that ends with its component. `task` is for `TaskStatus`, and undefined while idle. */
export function useAction(): { task: Task<unknown> | undefined; start: (work: Work) => void } {
  const [started, setStarted] = useState<{ work?: Work; times: number }>({ times: 0 });
  const task = useTask(started.times, async (job) => started.work?.(job));
  return {
    task: started.work && task.status !== 'done' ? task : undefined,
    start: (work) => setStarted(({ times }) => ({ work, times: times + 1 })),
  };
}
