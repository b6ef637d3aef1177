import { Maximize, ZoomIn, ZoomOut } from 'lucide-preact';
import type { RefObject } from 'preact';

import { useViewKeys } from './useViewKeys';
import { ViewButtons } from './ViewButtons';
import { MOST_ZOOM, type Zoom } from './zoom';

const STEP = 1.5;
const PAN = 0.15;

interface Props {
  /** The element that holds the SVG. */
  canvas: RefObject<HTMLElement | null>;
  zoom: Pick<Zoom, 'by' | 'pan' | 'reset'> | undefined;
  scale: number;
  /** The largest scale, and the growth at each press. */
  most?: number;
  step?: number;
}

export function ZoomControls({ canvas, zoom, scale, most = MOST_ZOOM, step = STEP }: Props) {
  const buttons = [
    { name: 'Zoom in', key: '+', Icon: ZoomIn, off: scale >= most, act: () => zoom?.by(step) },
    { name: 'Zoom out', key: '-', Icon: ZoomOut, off: scale <= 1, act: () => zoom?.by(1 / step) },
    { name: 'Show the whole picture', key: '0', Icon: Maximize, off: scale <= 1, act: zoom?.reset },
  ];
  useViewKeys(canvas, {
    buttons,
    onArrow: scale > 1 ? (right, down) => zoom?.pan(PAN * right, PAN * down) : undefined,
  });

  return (
    <div class="picture-zoom" data-zoomed={scale > 1 || undefined}>
      <small>
        {scale > 1 ? (
          <>
            Drag<span class="picture-keys">, or use the arrow keys,</span> to move
          </>
        ) : (
          <>
            Pinch<span class="picture-keys">, or Ctrl and scroll,</span> to zoom
          </>
        )}
      </small>
      <ViewButtons buttons={buttons} />
    </div>
  );
}
