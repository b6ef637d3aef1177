import { useLayoutEffect } from 'preact/hooks';

/** A presenter's clicker sends the Page keys. */
const PAGE_KEYS: Record<string, 1 | -1> = { PageDown: 1, PageUp: -1 };
const ARROW_KEYS: Record<string, 1 | -1> = { ArrowRight: 1, ArrowLeft: -1 };
/** Controls that use the arrow keys themselves. */
const ARROW_USERS = 'input, select, textarea, [role="toolbar"], .scroll';

/** Calls `onStep` with 1 for the keys that go forward, and -1 for those that go back. */
export function useStepKeys(onStep: (direction: 1 | -1) => void): void {
  useLayoutEffect(() => {
    function listen(event: KeyboardEvent): void {
      const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
      if (altKey || ctrlKey || metaKey || shiftKey) return;
      const arrowsTaken = target instanceof Element && target.closest(ARROW_USERS);
      const direction = PAGE_KEYS[key] ?? (arrowsTaken ? undefined : ARROW_KEYS[key]);
      if (!direction) return;
      event.preventDefault();
      onStep(direction);
    }
    addEventListener('keydown', listen);
    return () => removeEventListener('keydown', listen);
  });
}
