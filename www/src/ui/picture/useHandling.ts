import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

import type { Gesture } from '../../engine/explore';
import { attachGestures } from './gestures';
import type { ViewButton } from './ViewButtons';

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

interface Handlers {
  /** Their keys press them. */
  buttons: ViewButton[];
  onArrow: (right: number, down: number) => void;
  onGesture: (gesture: Gesture) => void;
}

/** The pointers and keys of a picture that turns or moves. */
export function useHandling(canvas: RefObject<HTMLElement | null>, handlers: Handlers): void {
  const latest = useRef(handlers);
  latest.current = handlers;

  useEffect(() => {
    const element = canvas.current;
    if (!element) return;
    const listening = new AbortController();
    const { signal } = listening;
    function onKey(event: KeyboardEvent): void {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const arrow = ARROWS[event.key];
      const button = latest.current.buttons.find(({ key }) => key === event.key.replace('=', '+'));
      if (arrow) latest.current.onArrow(...arrow);
      button?.act?.();
      if (!arrow && !button) return;
      event.preventDefault();
      // A lesson would take the arrow as a step.
      event.stopPropagation();
    }
    attachGestures(element, signal, (gesture) => latest.current.onGesture(gesture));
    element.parentElement?.addEventListener('keydown', onKey, { signal });
    return () => listening.abort();
  }, []);
}
