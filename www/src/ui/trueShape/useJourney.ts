import { useLayoutEffect, useState } from 'preact/hooks';

import { type PictureProps, pictureRequest } from '../picture/options';
import { useCamera } from '../picture/useCamera';
import { emphasisOf, useSnapshot } from '../picture/useSnapshot';
import { type Task, useTask } from '../useTask';
import { type Frame, Journey } from './journey';

interface Progress {
  journey: Journey | undefined;
  /** The latest picture of this hypermap, and never of another. */
  frame: Frame | undefined;
  /** Whether another frame is on its way. */
  busy: boolean;
  pending: Task<unknown> | undefined;
}

/** Finds a hypermap's true shape. A change of labels or root keeps the view where it is. */
export function useJourney(props: PictureProps, leastLabel: number): Progress {
  const { subject, options } = pictureRequest({ ...props, style: 'bipartite', leastLabel }, 'page');
  const key = JSON.stringify(options);
  const task = useTask(subject.hypermap, (job) => Journey.open(subject.hypermap, job));
  const journey = task.value;
  const [last, setLast] = useState<{
    journey: Journey;
    key: string;
    frame?: Frame;
    error?: unknown;
  }>();

  const { start, tell } = useCamera(props);
  useLayoutEffect(() => journey?.jump(start.camera), [journey, start]);
  useLayoutEffect(() => {
    return journey?.show(options, {
      onFrame: (frame) => {
        setLast({ journey, key, frame });
        if (frame.isMoving) tell(frame.camera);
      },
      onError: (error) => setLast({ journey, key, error }),
    });
  }, [journey, key]);
  useSnapshot(props, journey && (() => journey.snapshot(options, { emphasis: emphasisOf(props) })));

  const own = journey && last?.journey === journey ? last : undefined;
  if (own && !own.frame) {
    return {
      journey: undefined,
      frame: undefined,
      busy: false,
      pending: { ...task, status: 'failed', error: own.error },
    };
  }
  const busy = journey !== undefined && (own?.key !== key || own.frame?.isMoving === true);
  return { journey, frame: own?.frame, busy, pending: journey ? undefined : task };
}
