import { useLayoutEffect } from 'preact/hooks';

/** A presenter's clicker sends the Page keys. */
const PAGE_KEYS: Record<string, 1 | -1> = { PageDown: 1, PageUp: -1 };
const ARROW_KEYS: Record<string, 1 | -1> = { ArrowRight: 1, ArrowLeft: -1 };
/** Controls that use the arrow keys themselves. */
const ARROW_USERS = 'input, select, textarea, [role="toolbar"], .scroll';

/** 1 for a key that goes forward, and -1 for one that goes back. */
export function stepOfKey(event: KeyboardEvent): 1 | -1 | undefined {
  const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
  if (altKey || ctrlKey || metaKey || shiftKey) return undefined;
  // The target may lie in a frame, whose elements are no instances of this window's `Element`.
  const target = event.target as Partial<Element> | null;
  const arrowsTaken = target?.closest?.(ARROW_USERS);
  return PAGE_KEYS[key] ?? (arrowsTaken ? undefined : ARROW_KEYS[key]);
}

/** Calls `onStep` with 1 for the keys that go forward, and -1 for those that go back. */
export function useStepKeys(onStep: (direction: 1 | -1) => void): void {
  useLayoutEffect(() => {
    function listen(event: KeyboardEvent): void {
      const direction = stepOfKey(event);
      if (!direction) return;
      event.preventDefault();
      onStep(direction);
    }
    addEventListener('keydown', listen);
    return () => removeEventListener('keydown', listen);
  });
}
