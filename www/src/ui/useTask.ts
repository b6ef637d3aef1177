import { useLayoutEffect, useRef, useState } from 'preact/hooks';

import type { Job } from '../engine/protocol';
import { restartLoading } from '../engine/worker/compile';

type Outcome<T> =
  | { status: 'running'; progress?: number }
  | { status: 'done'; value: T }
  | { status: 'failed'; error: unknown }
  | { status: 'cancelled' };

export type Task<T> = Outcome<T> & {
  /** The answer to the present key, and never to an earlier one. */
  value?: T;
  /** The last answer to any key. Show it only under its own labels. */
  latest: T | undefined;
  cancel: () => void;
  retry: () => void;
};

/** Runs `work` whenever `key` (any JSON value) changes, and cancels the run before. */
export function useTask<T>(key: unknown, work: (job: Required<Job>) => Promise<T>): Task<T> {
  const [attempt, setAttempt] = useState(0);
  const id = JSON.stringify([key, attempt]);
  const [state, setState] = useState<{ run: object; outcome: Outcome<T> }>();
  const latest = useRef<T | undefined>(undefined);
  const lastRun = useRef({ id, controller: new AbortController() });
  if (lastRun.current.id !== id) lastRun.current = { id, controller: new AbortController() };
  const run = lastRun.current;

  // Before the paint, so that a worker computes while the page draws, and a cached answer never flickers.
  useLayoutEffect(() => {
    const { signal } = run.controller;
    const report = (outcome: Outcome<T>) => {
      if (signal.aborted) return;
      if (outcome.status === 'done') latest.current = outcome.value;
      setState({ run, outcome });
    };
    work({ signal, onProgress: (progress) => report({ status: 'running', progress }) }).then(
      (value) => report({ status: 'done', value }),
      (error: unknown) => report({ status: 'failed', error }),
    );
    return () => run.controller.abort();
  }, [run]);

  const outcome: Outcome<T> = state?.run === run ? state.outcome : { status: 'running' };
  return {
    ...outcome,
    latest: latest.current,
    cancel: () => {
      run.controller.abort();
      setState({ run, outcome: { status: 'cancelled' } });
    },
    retry: () => {
      restartLoading();
      setAttempt(attempt + 1);
    },
  };
}
