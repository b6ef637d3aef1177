import { useLayoutEffect, useState } from 'preact/hooks';

import { type PictureProps, pictureRequest } from '../picture/options';
import { useCamera } from '../picture/useCamera';
import { emphasisOf, useSnapshot } from '../picture/useSnapshot';
import { type Task, useTask } from '../useTask';
import { type Frame, Viewer } from './viewer';

interface Progress {
  viewer: Viewer | undefined;
  /** The latest picture of this hypermap, and never of another. */
  frame: Frame | undefined;
  /** Whether another frame is on its way. */
  busy: boolean;
  pending: Task<unknown> | undefined;
}

/** The latest frame or failure, with the viewer and the options that it belongs to. */
interface Drawn {
  viewer: Viewer;
  key: string;
  frame?: Frame;
  error?: unknown;
}

/** Finds a hypermap's true shape. A change of labels or root keeps the view where it is. */
export function useViewer(props: PictureProps, leastLabel: number): Progress {
  const { subject, options } = pictureRequest({ ...props, style: 'bipartite', leastLabel }, 'page');
  const key = JSON.stringify(options);
  const task = useTask(subject.hypermap, (job) => Viewer.open(subject.hypermap, job));
  const viewer = task.value;
  const [last, setLast] = useState<Drawn>();

  const { start, tell } = useCamera(props);
  useLayoutEffect(() => viewer?.jump(start.camera), [viewer, start]);
  useLayoutEffect(() => {
    return viewer?.show(options, {
      onFrame: (frame) => {
        setLast({ viewer, key, frame });
        if (frame.isMoving) tell(frame.camera);
      },
      onError: (error) => setLast({ viewer, key, error }),
    });
  }, [viewer, key]);
  useSnapshot(props, viewer && (() => viewer.snapshot(options, { emphasis: emphasisOf(props) })));

  const own = viewer && last?.viewer === viewer ? last : undefined;
  if (own && !own.frame) {
    return {
      viewer: undefined,
      frame: undefined,
      busy: false,
      pending: { ...task, status: 'failed', error: own.error },
    };
  }
  const busy = viewer !== undefined && (own?.key !== key || own.frame?.isMoving === true);
  return { viewer, frame: own?.frame, busy, pending: viewer ? undefined : task };
}
