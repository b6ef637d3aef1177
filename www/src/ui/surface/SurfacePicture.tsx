import './surface.css';

import { RotateCcw } from 'lucide-preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

import type { PictureProps } from '../picture/options';
import { PictureCanvas } from '../picture/PictureCanvas';
import { useHandling } from '../picture/useHandling';
import { ViewButtons } from '../picture/ViewButtons';
import { AT_REST, rolled } from './turn';
import { useBareSurface } from './useBareSurface';
import { useStage } from './useStage';
import { useSurface } from './useSurface';

/** How far an arrow key rolls the surface, in pixels. That is 15 degrees. */
const STRIDE = 50;

/** A hypermap on a sphere, a doughnut or a pretzel, which turns. The bare surface shows until it is found. */
export default function SurfacePicture({ genus, ...props }: PictureProps & { genus: number }) {
  const id = JSON.stringify([props.hypermap.R, props.hypermap.L]);
  const [turned, setTurned] = useState({ id, turn: AT_REST });
  const turn = turned.id === id ? turned.turn : AT_REST;
  const { frame, busy, model, pending, file } = useSurface(props, turn);
  const bare = useBareSurface(genus);

  const picture = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const isTurning = frame !== undefined && String(frame.turn) !== String(turn);
  const isLive = useStage({ canvas, picture, model, turn, withGraph: isTurning });

  function roll(right: number, down: number): void {
    if (frame)
      setTurned((last) => ({
        id,
        turn: rolled(last.id === id ? last.turn : AT_REST, right, down),
      }));
  }
  const reset = {
    name: 'Reset the view',
    key: '0',
    Icon: RotateCcw,
    off: turn === AT_REST,
    act: () => setTurned({ id, turn: AT_REST }),
  };
  useHandling(picture, {
    buttons: [reset],
    onArrow: (right, down) => roll(STRIDE * right, STRIDE * down),
    onGesture: ({ from, to }) => roll(to[0] - from[0], to[1] - from[1]),
  });

  useLayoutEffect(() => {
    const { snapshot } = props;
    if (!snapshot) return;
    snapshot.current = file;
    return () => void (snapshot.current = undefined);
  });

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
      </PictureCanvas>
    </div>
  );
}
