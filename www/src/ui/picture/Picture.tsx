import { useRef } from 'preact/hooks';

import type { PictureProps } from './options';
import { PictureCanvas } from './PictureCanvas';
import { useMarkup } from './useMarkup';
import { ZoomControls } from './ZoomControls';

/** A hypermap in the flat view, in a square as wide as its parent. */
export function Picture(props: PictureProps) {
  const { markup, pending } = useMarkup(props);
  const canvas = useRef<HTMLDivElement>(null);
  return (
    <PictureCanvas {...props} canvas={canvas} markup={markup} pending={pending}>
      {props.zoomable && markup && <ZoomControls canvas={canvas} markup={markup} />}
    </PictureCanvas>
  );
}
