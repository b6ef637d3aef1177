import { useEffect, useRef, useState } from 'preact/hooks';

import type { Job } from '../engine/protocol';
import type { Task } from './useTask';

type Work = (job: Required<Job>) => Promise<void>;

/** Work that a button starts, such as a download. `task` is for `TaskStatus`, and undefined while idle. */
export function useAction(): { task: Task<never> | undefined; start: (work: Work) => void } {
  const [task, setTask] = useState<Task<never>>();
  const running = useRef<AbortController | undefined>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  function start(work: Work): void {
    running.current?.abort();
    const controller = (running.current = new AbortController());
    const controls = {
      latest: undefined,
      retry: () => start(work),
      cancel: () => {
        show({ ...controls, status: 'cancelled' });
        controller.abort();
      },
    };
    const show = (next: Task<never> | undefined) => {
      if (!controller.signal.aborted) setTask(next);
    };
    show({ ...controls, status: 'running' });
    work({
      signal: controller.signal,
      onProgress: (progress) => show({ ...controls, status: 'running', progress }),
    }).then(
      () => show(undefined),
      (error: unknown) => show({ ...controls, status: 'failed', error }),
    );
  }

  return { task, start };
}
