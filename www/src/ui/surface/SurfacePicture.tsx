import './surface.css';

import { RotateCcw } from 'lucide-preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';

import type { Turn } from '../../engine/pictures';
import { Enlarge } from '../picture/Enlarge';
import { enlarged, type PictureProps } from '../picture/options';
import { PictureCanvas } from '../picture/PictureCanvas';
import { type Start, useCamera } from '../picture/useCamera';
import { useHandling } from '../picture/useHandling';
import { useLeastLabel } from '../picture/useLeastLabel';
import { emphasisOf, useSnapshot } from '../picture/useSnapshot';
import { ViewButtons } from '../picture/ViewButtons';
import { AT_REST, cameraOf, rolled, turnOf } from './turn';
import { useBareSurface } from './useBareSurface';
import { useStage } from './useStage';
import { useSurface } from './useSurface';

/** How far an arrow key rolls the surface, in pixels. That is 15 degrees. */
const ARROW_STEP = 50;

/** A hypermap on a sphere, a doughnut or a pretzel, which turns. The bare surface shows until it is found. */
export default function SurfacePicture({ genus, ...props }: PictureProps & { genus: number }) {
  const picture = useRef<HTMLDivElement>(null);
  const { start, tell } = useCamera(props);
  const opening = useMemo(() => turnOf(start.camera), [start]);
  const [turned, setTurned] = useState<{ start: Start; turn: Turn }>();
  const turn = turned?.start === start ? turned.turn : opening;
  const { leastLabel, measure } = useLeastLabel(picture, props);
  const { frame, busy, model, pending, file } = useSurface({ ...props, leastLabel }, turn);
  useLayoutEffect(measure, [frame?.markup]);
  const bare = useBareSurface(genus);

  const canvas = useRef<HTMLCanvasElement>(null);
  const isTurning = frame !== undefined && String(frame.turn) !== String(turn);
  const isLive = useStage({ canvas, picture, model, turn, withGraph: isTurning });

  function roll(right: number, down: number): void {
    if (!frame) return;
    setTurned((last) => {
      const before = last?.start === start ? last.turn : opening;
      return { start, turn: rolled(before, right, down) };
    });
  }
  const reset = {
    name: 'Reset the view',
    key: '0',
    Icon: RotateCcw,
    off: turn === AT_REST,
    act: () => setTurned({ start, turn: AT_REST }),
  };
  useHandling(picture, {
    buttons: [reset],
    onArrow: (right, down) => roll(ARROW_STEP * right, ARROW_STEP * down),
    onGesture: ({ from, to }) => roll(to[0] - from[0], to[1] - from[1]),
  });

  useLayoutEffect(() => {
    if (turned) tell(cameraOf(turned.turn));
  }, [turned]);
  useSnapshot(props, () => (job) => file({ emphasis: emphasisOf(props) }, job));

  return (
    <div class="surface" data-live={isLive || undefined} data-turning={isTurning || undefined}>
      <canvas ref={canvas} aria-hidden="true" />
      <PictureCanvas
        {...props}
        canvas={picture}
        markup={frame?.markup ?? bare}
        pending={pending}
        busy={busy}
        movable
      >
        <div class={props.zoomable ? 'picture-zoom' : 'picture-reset'}>
          {props.zoomable && <small>Drag to turn. Dashed darts are behind.</small>}
          <ViewButtons buttons={[reset]} />
        </div>
        {props.enlargeable && frame && (
          <Enlarge tapped={props.onPick ? undefined : picture}>
            <SurfacePicture {...enlarged(props)} genus={genus} camera={cameraOf(turn)} />
          </Enlarge>
        )}
      </PictureCanvas>
    </div>
  );
}
