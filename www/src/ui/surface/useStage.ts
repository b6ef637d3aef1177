import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

import { trackFetch } from '../../engine/fetching';
import type { SurfaceModel, Turn } from '../../engine/pictures';
import { dark } from '../colourScheme';
import { useBox } from '../useBox';
import type { Appearance, Stage } from './stage';

/** Asks the style sheet, through a mark that stands in the picture for a moment. */
function appearanceOf(picture: HTMLElement): Appearance {
  return {
    growth: Number(getComputedStyle(picture).getPropertyValue('--growth')) || 1,
    colour([name, value]) {
      const mark = picture.appendChild(
        document.createElementNS('http://www.w3.org/2000/svg', 'svg'),
      );
      mark.setAttribute('class', `picture-fill-${name}`);
      mark.setAttribute('fill', `#${value.toString(16).padStart(6, '0')}`);
      const { fill } = getComputedStyle(mark);
      mark.remove();
      return fill;
    },
  };
}

interface Scene {
  canvas: RefObject<HTMLCanvasElement | null>;
  /** The element that holds the SVG. */
  picture: RefObject<HTMLElement | null>;
  model: SurfaceModel | undefined;
  turn: Turn;
  withGraph: boolean;
}

/** Draws the model with three.js, and says whether it does. Without WebGL, three.js is not even fetched. */
export function useStage({ canvas, picture, model, turn, withGraph }: Scene): boolean {
  const [stage, setStage] = useState<Stage>();
  const box = useBox(canvas);
  const isDark = dark.value;

  // Starting WebGL holds up the page and takes a core from the search, so it waits for the first model.
  const hasHadModel = useRef(false);
  hasHadModel.current ||= model !== undefined;

  useEffect(() => {
    if (!hasHadModel.current) return;
    const element = canvas.current;
    const context = element?.getContext('webgl2', { antialias: true, preserveDrawingBuffer: true });
    if (!element || !context) return;
    const listening = new AbortController();
    const { signal } = listening;
    element.addEventListener('webglcontextlost', () => setStage(undefined), { signal });
    trackFetch(import('./stage'))
      .then(({ Stage }) => {
        signal.throwIfAborted();
        const opened = new Stage(element, context);
        signal.addEventListener('abort', () => opened.close());
        setStage(opened);
      })
      // The SVG goes on by itself.
      .catch(() => undefined);
    return () => listening.abort();
  }, [hasHadModel.current]);

  useLayoutEffect(() => {
    if (model && picture.current) stage?.load(model, appearanceOf(picture.current));
  }, [stage, model, box, isDark]);
  useLayoutEffect(() => {
    if (model) stage?.draw(turn, withGraph);
  }, [stage, model, box, isDark, turn, withGraph]);
  return stage !== undefined && model !== undefined;
}
