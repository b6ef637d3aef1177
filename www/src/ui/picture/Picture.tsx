import { useLayoutEffect, useRef } from 'preact/hooks';

import type { PictureProps } from './options';
import { PictureCanvas } from './PictureCanvas';
import { useMarkup } from './useMarkup';
import { ZoomControls } from './ZoomControls';

/** A picture is never higher than wide, and never so low that its controls and messages have no room. */
const WIDEST = 3;
/** The least side of the view box. It keeps the nodes of a tiny hypermap from growing huge. */
const LEAST_SIDE = 440;

function cropToContent(canvas: HTMLElement): void {
  const svg = canvas.querySelector('svg');
  const [x = 0, y = 0, width = 0, height = 0] = svg?.dataset.content?.split(' ').map(Number) ?? [];
  if (!svg || width === 0) return;
  const wide = Math.max(width, height, LEAST_SIDE);
  const high = Math.max(height, wide / WIDEST);
  svg.setAttribute(
    'viewBox',
    [x - (wide - width) / 2, y - (high - height) / 2, wide, high].join(' '),
  );
  canvas.style.setProperty('--ratio', String(wide / high));
}

/** A hypermap in the flat view, as wide as its parent and cropped to its content. */
export function Picture(props: PictureProps) {
  const { markup, pending } = useMarkup(props);
  const canvas = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (canvas.current && !props.thumbnail) cropToContent(canvas.current);
  }, [markup]);
  return (
    <PictureCanvas {...props} canvas={canvas} markup={markup} pending={pending}>
      {props.zoomable && markup && <ZoomControls canvas={canvas} markup={markup} />}
    </PictureCanvas>
  );
}
