import { Maximize, ZoomIn, ZoomOut } from 'lucide-preact';
import type { RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';

import { ViewButtons } from './ViewButtons';
import { attachZoom, MOST_ZOOM, type Zoom } from './zoom';

const STEP = 1.5;
const PAN = 0.15;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-PAN, 0],
  ArrowRight: [PAN, 0],
  ArrowUp: [0, -PAN],
  ArrowDown: [0, PAN],
};

interface Props {
  /** The element that holds the SVG. Keys work while the focus is in it or on a button. */
  canvas: RefObject<HTMLElement | null>;
  markup: string;
}

export function ZoomControls({ canvas, markup }: Props) {
  const [zoom, setZoom] = useState<Zoom>();
  const [scale, setScale] = useState(1);

  useEffect(() => {
    const svg = canvas.current?.querySelector('svg');
    if (!svg) return;
    const attached = attachZoom(svg, setScale);
    setZoom(attached);
    setScale(1);
    return attached.detach;
  }, [markup]);

  useEffect(() => {
    const frame = canvas.current?.parentElement;
    if (!zoom || !frame) return;
    const onKey = (event: KeyboardEvent) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const arrow = ARROWS[event.key];
      if (arrow && scale > 1) zoom.pan(...arrow);
      else if (event.key === '+' || event.key === '=') zoom.by(STEP);
      else if (event.key === '-') zoom.by(1 / STEP);
      else if (event.key === '0') zoom.reset();
      else return;
      event.preventDefault();
    };
    frame.addEventListener('keydown', onKey);
    return () => frame.removeEventListener('keydown', onKey);
  }, [zoom, scale > 1]);

  const buttons = [
    { name: 'Zoom in', key: '+', Icon: ZoomIn, off: scale >= MOST_ZOOM, act: () => zoom?.by(STEP) },
    { name: 'Zoom out', key: '-', Icon: ZoomOut, off: scale <= 1, act: () => zoom?.by(1 / STEP) },
    { name: 'Show the whole picture', key: '0', Icon: Maximize, off: scale <= 1, act: zoom?.reset },
  ];
  return (
    <div class="picture-zoom" data-zoomed={scale > 1 || undefined}>
      <small>
        {scale > 1 ? 'Drag, or use the arrow keys' : 'Pinch, or Ctrl and scroll, to zoom'}
      </small>
      <ViewButtons buttons={buttons} />
    </div>
  );
}
