import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

import { ARROWS } from '../arrows';
import type { ViewButton } from './ViewButtons';

export interface ViewKeys {
  /** Their keys press them. */
  buttons: ViewButton[];
  /** Without it, the page keeps the arrow keys. */
  onArrow: ((right: number, down: number) => void) | undefined;
}

/** The keys that move a picture. They work while the focus is on its canvas or on one of its buttons. */
export function useViewKeys(
  canvas: RefObject<HTMLElement | null>,
  { buttons, onArrow }: ViewKeys,
): void {
  useLayoutEffect(() => {
    function onKey(event: KeyboardEvent): void {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const arrow = ARROWS[event.key];
      // Most keyboards give = for the + key without Shift.
      const pressed = event.key === '=' ? '+' : event.key;
      const button = buttons.find(({ key }) => key === pressed);
      if (arrow && onArrow) onArrow(...arrow);
      else if (button) button.act?.();
      else return;
      event.preventDefault();
      // A lesson would take the arrow as a step.
      event.stopPropagation();
    }
    const frame = canvas.current?.parentElement;
    frame?.addEventListener('keydown', onKey);
    return () => frame?.removeEventListener('keydown', onKey);
  });
}
