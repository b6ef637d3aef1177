import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';

import type { Camera } from './options';

export const MOST_ZOOM = 24;

const keepWithin = zoom().constrain();

export interface Zoom {
  by: (factor: number) => void;
  /** Moves the view by shares of its own width and height. */
  pan: (across: number, down: number) => void;
  reset: () => void;
  scale: () => number;
  /** The x, y, width and height of what is in sight, unless that is the whole picture. */
  window: () => [number, number, number, number] | undefined;
  detach: () => void;
}

/**
 * Lets a picture be dragged and pinched. The page keeps its scrolling: the wheel zooms only with Ctrl
 * or ⌘, and one finger pans only a picture that is zoomed in. Its camera is the scale and the point in the
 * middle, and is undefined for the whole picture.
 */
export function attachZoom(
  svg: SVGSVGElement,
  start: Camera | undefined,
  onMove: (camera: Camera | undefined) => void,
): Zoom {
  const selection = select(svg);
  const behaviour = zoom<SVGSVGElement, unknown>()
    .scaleExtent([1, MOST_ZOOM])
    .constrain((transform, viewBox) => keepWithin(transform, viewBox, viewBox))
    .clickDistance(4)
    .filter((event: WheelEvent | MouseEvent | TouchEvent) => {
      if (event.type === 'wheel') return event.ctrlKey || event.metaKey;
      const isZoomed = zoomTransform(svg).k > 1;
      if ('touches' in event) return isZoomed || event.touches.length > 1;
      return isZoomed && event.button === 0;
    })
    // d3 takes Ctrl for a pinch on a touch pad, whose steps are tiny; a wheel's are not.
    .wheelDelta(({ deltaY }: WheelEvent) => Math.max(-0.5, Math.min(0.5, -deltaY / 50)))
    .on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      svg.querySelector('g')?.setAttribute('transform', transform.toString());
    });
  selection.call(behaviour).on('dblclick.zoom', null);

  const { x, y, width, height } = svg.viewBox.baseVal;
  if (start) {
    const [scale = 1, across = 0, down = 0] = start;
    behaviour.scaleTo(selection, scale);
    behaviour.translateTo(selection, across, down);
  } else if (zoomTransform(svg).k > 1) {
    behaviour.transform(selection, zoomIdentity);
  }
  behaviour.on('zoom.tell', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
    const middle = transform.invert([x + width / 2, y + height / 2]);
    onMove(transform.k > 1 ? [transform.k, ...middle] : undefined);
  });
  return {
    by: (factor) => behaviour.scaleBy(selection, factor),
    pan: (across, down) => {
      const { k } = zoomTransform(svg);
      behaviour.translateBy(selection, (-across * width) / k, (-down * height) / k);
    },
    reset: () => behaviour.transform(selection, zoomIdentity),
    scale: () => zoomTransform(svg).k,
    window: () => {
      const transform = zoomTransform(svg);
      const { k } = transform;
      return k > 1 ? [...transform.invert([x, y]), width / k, height / k] : undefined;
    },
    detach: () => {
      selection.on('.zoom', null);
    },
  };
}
