import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

import type { PictureProps } from './options';

/** 12 px, and more under the projector switch. */
const LEAST_REM = 0.75;
const LEAST_PX = 12;
/** Sizes are asked for in steps of this many pixels of the picture, so that a resize seldom needs a new drawing. */
const STEP = 2;
const MOST = 254;

/** The size, in the picture's own pixels, at which a label can be read. Undefined while nothing shows. */
function legibleSize(svg: SVGSVGElement): number | undefined {
  const box = svg.getBoundingClientRect();
  const { width, height } = svg.viewBox.baseVal;
  const scale = Math.min(box.width / width, box.height / height);
  if (!(scale > 0)) return undefined;
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const size = Math.max(LEAST_PX, LEAST_REM * rem) / scale;
  return Math.min(MOST, STEP * Math.ceil(size / STEP));
}

function hasLabelBelow(svg: SVGSVGElement, size: number): boolean {
  const labels = [...svg.querySelectorAll('.picture-label')];
  return labels.some((label) => Number(label.getAttribute('font-size')) < size);
}

/**
 * The least size that the core is to give the labels, so that they can be read in the picture's box. It is 0 for as
 * long as the usual labels do. Call `measure` whenever a new drawing is in place.
 */
export function useLeastLabel(
  canvas: RefObject<HTMLElement | null>,
  { thumbnail, zoomable, legible = !thumbnail && !zoomable }: PictureProps,
): { leastLabel: number; measure: () => void } {
  const [leastLabel, setLeastLabel] = useState(0);

  function measure(): void {
    const svg = canvas.current?.querySelector('svg');
    if (!legible || !svg) return;
    const size = legibleSize(svg);
    if (!size) return;
    // Labels that have been raised once go on following the box.
    setLeastLabel((last) => (last > 0 || hasLabelBelow(svg, size) ? size : 0));
  }

  useLayoutEffect(() => {
    if (!legible || !canvas.current) return;
    const observer = new ResizeObserver(measure);
    observer.observe(canvas.current);
    return () => observer.disconnect();
  }, [legible]);
  return { leastLabel, measure };
}
