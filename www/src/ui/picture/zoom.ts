import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';

export const MOST_ZOOM = 24;

const keepWithin = zoom().constrain();

export interface Zoom {
  by: (factor: number) => void;
  /** Moves the view by shares of its own width and height. */
  pan: (across: number, down: number) => void;
  reset: () => void;
  detach: () => void;
}

/**
 * Lets a picture be dragged and pinched. The page keeps its scrolling: the wheel zooms only with Ctrl
 * or ⌘, and one finger pans only a picture that is zoomed in.
 */
export function attachZoom(svg: SVGSVGElement, onScale: (scale: number) => void): Zoom {
  const selection = select(svg);
  const behaviour = zoom<SVGSVGElement, unknown>()
    .scaleExtent([1, MOST_ZOOM])
    // The view box is read at each move, since the picture may be cropped after this.
    .constrain((transform, viewBox) => keepWithin(transform, viewBox, viewBox))
    .clickDistance(4)
    .filter((event: WheelEvent | MouseEvent | TouchEvent) => {
      if (event.type === 'wheel') return event.ctrlKey || event.metaKey;
      const isZoomed = zoomTransform(svg).k > 1;
      return 'touches' in event ? isZoomed || event.touches.length > 1 : isZoomed && !event.button;
    })
    // d3 takes Ctrl for a pinch on a touch pad, whose steps are tiny; a wheel's are not.
    .wheelDelta(({ deltaY }: WheelEvent) => Math.max(-0.5, Math.min(0.5, -deltaY / 50)))
    .on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      svg.querySelector('g')?.setAttribute('transform', transform.toString());
      onScale(transform.k);
    });
  selection.call(behaviour).on('dblclick.zoom', null);
  return {
    by: (factor) => behaviour.scaleBy(selection, factor),
    pan: (across, down) => {
      const { width, height } = svg.viewBox.baseVal;
      const { k } = zoomTransform(svg);
      behaviour.translateBy(selection, (-across * width) / k, (-down * height) / k);
    },
    reset: () => behaviour.transform(selection, zoomIdentity),
    detach: () => void selection.on('.zoom', null),
  };
}
