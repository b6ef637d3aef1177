import { useLayoutEffect, useRef } from 'preact/hooks';

import { Enlarge } from '../picture/Enlarge';
import { attachGestures, MIDDLE, pixelOf } from '../picture/gestures';
import { enlarged, type PictureProps } from '../picture/options';
import { PictureCanvas } from '../picture/PictureCanvas';
import { useLeastLabel } from '../picture/useLeastLabel';
import { ZoomControls } from '../picture/ZoomControls';
import { MOST_ZOOM, transformBetween } from './camera';
import { usePlane } from './usePlane';

const DOUBLE_CLICK_GROWTH = 4;

/** A hypermap of genus 0 as the preimage of [0, 1] under its Belyi function. `outerFace` is the face at ∞. */
export default function PlanePicture(props: PictureProps) {
  const canvas = useRef<HTMLDivElement>(null);
  const { leastLabel, measure } = useLeastLabel(canvas, props);
  const { camera, follow, reset, drawn, busy, pending } = usePlane(props, leastLabel);
  useLayoutEffect(measure, [drawn?.markup]);

  // The last drawing follows a move until the next one comes.
  useLayoutEffect(() => {
    const marks = canvas.current?.querySelector('g');
    if (drawn) marks?.setAttribute('transform', transformBetween(drawn.camera, camera));
  });

  const latestFollow = useRef(follow);
  latestFollow.current = follow;
  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element || !props.zoomable) return;
    const listening = new AbortController();
    const { signal } = listening;
    attachGestures(element, signal, (gesture) => latestFollow.current(gesture));
    const onDoubleClick = (event: MouseEvent) => {
      const at = pixelOf(event, element);
      latestFollow.current({ from: at, to: at, growth: DOUBLE_CLICK_GROWTH });
    };
    element.addEventListener('dblclick', onDoubleClick, { signal });
    return () => listening.abort();
  }, [props.zoomable]);

  const [x, y] = MIDDLE;
  const zoom = {
    by: (growth: number) => follow({ from: MIDDLE, to: MIDDLE, growth }),
    pan: (across: number, down: number) =>
      follow({ from: [x + 2 * x * across, y + 2 * y * down], to: MIDDLE, growth: 1 }),
    reset,
  };
  const [scale] = camera;

  return (
    <PictureCanvas
      {...props}
      canvas={canvas}
      markup={drawn?.markup}
      pending={pending}
      busy={busy}
      crowded
    >
      {props.zoomable && drawn && (
        <ZoomControls canvas={canvas} zoom={zoom} scale={scale} most={MOST_ZOOM} step={2} />
      )}
      {props.enlargeable && drawn && (
        <Enlarge tapped={props.onPick ? undefined : canvas}>
          <PlanePicture {...enlarged(props)} />
        </Enlarge>
      )}
    </PictureCanvas>
  );
}
