import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

import type { PictureProps } from './options';
import { rounded, useCamera } from './useCamera';
import { attachZoom, type Zoom } from './zoom';

/** The zoom of a flat picture, which outlasts a change of style or labels. Call it once the picture is cropped. */
export function useZoom(
  canvas: RefObject<HTMLElement | null>,
  markup: string | undefined,
  props: PictureProps,
): { zoom: Zoom | undefined; scale: number } {
  const { start, tell } = useCamera(props);
  const last = useRef({ start, camera: start.camera });
  const [zoom, setZoom] = useState<Zoom>();
  const [scale, setScale] = useState(1);

  useLayoutEffect(() => {
    const svg = props.zoomable && canvas.current?.querySelector('svg');
    if (!svg) return;
    const from = last.current.start === start ? last.current.camera : start.camera;
    const attached = attachZoom(svg, from, (camera) => {
      last.current = { start, camera };
      setScale(camera?.[0] ?? 1);
      tell(camera && rounded(camera, 2));
    });
    setZoom(attached);
    setScale(attached.scale());
    return attached.detach;
  }, [markup, start]);
  return { zoom, scale };
}
