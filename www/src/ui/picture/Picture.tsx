import { useLayoutEffect, useRef } from 'preact/hooks';

import { pictureLane } from '../../engine/pictures';
import { Enlarge } from './Enlarge';
import { enlarged, type PictureProps, pictureRequest } from './options';
import { PictureCanvas } from './PictureCanvas';
import { useLeastLabel } from './useLeastLabel';
import { useMarkup } from './useMarkup';
import { emphasisOf, useSnapshot } from './useSnapshot';
import { useZoom } from './useZoom';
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
  const left = x - (wide - width) / 2;
  const top = y - (high - height) / 2;
  svg.setAttribute('viewBox', `${left} ${top} ${wide} ${high}`);
  canvas.style.setProperty('--ratio', String(wide / high));
}

/** A hypermap in the flat view, as wide as its parent and cropped to its content. */
export function Picture(props: PictureProps) {
  const canvas = useRef<HTMLDivElement>(null);
  const { leastLabel, measure } = useLeastLabel(canvas, props);
  const { markup, pending } = useMarkup({ ...props, leastLabel });
  useLayoutEffect(() => {
    if (canvas.current && !props.thumbnail) cropToContent(canvas.current);
    measure();
  }, [markup]);
  const { zoom, scale } = useZoom(canvas, markup, props);

  useSnapshot(props, (format) => {
    const showing = { emphasis: emphasisOf(props), window: zoom?.window() };
    const request = { ...pictureRequest(props, format), showing };
    return async (job) => (await pictureLane.call('drawPicture', [request], job)).text;
  });

  return (
    <PictureCanvas {...props} canvas={canvas} markup={markup} pending={pending}>
      {props.zoomable && markup && <ZoomControls canvas={canvas} zoom={zoom} scale={scale} />}
      {props.enlargeable && markup && (
        <Enlarge tapped={props.onPick ? undefined : canvas}>
          <Picture {...enlarged(props)} />
        </Enlarge>
      )}
    </PictureCanvas>
  );
}
