import { useLayoutEffect, useRef, useState } from 'preact/hooks';

import { planeLane } from '../../engine/belyi';
import type { Gesture } from '../../engine/pictures';
import { type PictureProps, pictureRequest } from '../picture/options';
import { useCamera } from '../picture/useCamera';
import { emphasisOf, useSnapshot } from '../picture/useSnapshot';
import { useTask } from '../useTask';
import { following, inLink, type PlaneCamera, WHOLE, within } from './camera';

/** A camera that moves at once, and tells its owner when it has come to rest. */
function useMovingCamera(props: PictureProps) {
  const { start, tell } = useCamera(props);
  // Several gestures may come between two renders.
  const latest = useRef({ start, camera: within(start.camera) });
  if (latest.current.start !== start) latest.current = { start, camera: within(start.camera) };
  const [, render] = useState<PlaneCamera>();

  function moveTo(camera: PlaneCamera): void {
    if (String(camera) === String(latest.current.camera)) return;
    latest.current.camera = camera;
    render(camera);
    tell(inLink(camera));
  }
  return {
    start,
    camera: latest.current.camera,
    follow: (gesture: Gesture) => moveTo(following(latest.current.camera, gesture)),
    reset: () => moveTo(WHOLE),
  };
}

/** The camera of a plane picture, and the last drawing of its hypermap, which may be from an earlier camera. */
export function usePlane(props: PictureProps, leastLabel: number) {
  const { start, camera, follow, reset } = useMovingCamera(props);
  // One drawing is asked for at a time, so that a drag cancels none.
  const [asked, setAsked] = useState({ start, camera });
  const wanted = asked.start === start ? asked.camera : within(start.camera);
  const request = { ...pictureRequest({ ...props, leastLabel }, 'page'), camera: wanted };
  const subject = JSON.stringify(request.subject);
  const task = useTask(request, async (job) => {
    const { text } = await planeLane.call('drawPlane', [request], job);
    return { subject, markup: text, camera: wanted };
  });
  const isBehind = String(wanted) !== String(camera);
  useLayoutEffect(() => {
    if (isBehind && task.status !== 'running') setAsked({ start, camera });
  });

  useSnapshot(props, (format) => {
    const showing = { emphasis: emphasisOf(props) };
    const file = { ...pictureRequest(props, format), camera, showing };
    return async (job) => (await planeLane.call('drawPlane', [file], job)).text;
  });

  const isRunning = task.status === 'running';
  const stillApt = isRunning && task.latest?.subject === subject ? task.latest : undefined;
  const drawn = task.value ?? stillApt;
  return {
    camera,
    follow,
    reset,
    drawn,
    busy: isRunning || (isBehind && drawn !== undefined),
    pending: drawn ? undefined : task,
  };
}
