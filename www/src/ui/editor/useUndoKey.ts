import { useLayoutEffect } from 'preact/hooks';

const TEXT_FIELDS = 'textarea, input:not([type="radio"], [type="checkbox"], [type="range"])';

/** Ctrl+Z or ⌘Z calls `undo`, if there is one. Text fields keep the key, but for those that match `alsoIn`. */
export function useUndoKey(undo: (() => void) | undefined, alsoIn?: string): void {
  useLayoutEffect(() => {
    if (!undo) return;
    const listen = (event: KeyboardEvent) => {
      const { key, ctrlKey, metaKey, shiftKey, altKey, target } = event;
      const isUndoKey = key.toLowerCase() === 'z' && (ctrlKey || metaKey) && !shiftKey && !altKey;
      if (!isUndoKey) return;
      const field = target instanceof Element ? target.closest(TEXT_FIELDS) : null;
      if (field && !(alsoIn && field.matches(alsoIn))) return;
      event.preventDefault();
      undo();
    };
    addEventListener('keydown', listen);
    return () => removeEventListener('keydown', listen);
  });
}
