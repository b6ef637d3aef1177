import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

import type { Gesture } from '../../engine/pictures';
import { attachGestures } from './gestures';
import { useViewKeys, type ViewKeys } from './useViewKeys';

interface Handlers extends ViewKeys {
  onGesture: (gesture: Gesture) => void;
}

/** The pointers and keys of a picture that turns or moves. */
export function useHandling(canvas: RefObject<HTMLElement | null>, handlers: Handlers): void {
  useViewKeys(canvas, handlers);

  const latest = useRef(handlers);
  latest.current = handlers;
  useLayoutEffect(() => {
    if (!canvas.current) return;
    const listening = new AbortController();
    attachGestures(canvas.current, listening.signal, (gesture) =>
      latest.current.onGesture(gesture),
    );
    return () => listening.abort();
  }, []);
}
