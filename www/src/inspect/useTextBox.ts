import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

import { useBox } from '../ui/useBox';

/**
 * A key for a text box, which changes when the page replaces what the user typed. The browser's undo would replay that
 * typing on the new text, and only a new element makes it forget.
 */
export function useFreshBox(box: RefObject<HTMLTextAreaElement | null>, text: string) {
  const state = useRef<{ key: number; typed?: string; hadFocus?: boolean }>({ key: 0 });
  const { key, typed } = state.current;
  if (typed !== undefined && typed !== text) {
    state.current = { key: key + 1, hadFocus: document.activeElement === box.current };
  }
  useLayoutEffect(() => {
    if (state.current.hadFocus) box.current?.focus({ preventScroll: true });
  }, [state.current.key]);
  function onTyped(now: string): void {
    state.current.typed = now;
  }
  return { key: state.current.key, onTyped };
}

/** Whether a text is too long for its box, and the switch that makes the box as high as the text. */
export function useWholeText(
  frame: RefObject<HTMLElement | null>,
  box: RefObject<HTMLTextAreaElement | null>,
  text: string,
) {
  const [isWhole, setWhole] = useState(false);
  const [isCut, setCut] = useState(false);
  const { width, height } = useBox(frame);
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return;
    const border = element.offsetHeight - element.clientHeight;
    const isTooLow = element.scrollHeight > element.clientHeight + 1;
    if (isWhole && isTooLow) element.style.height = `${element.scrollHeight + border}px`;
    setCut(isTooLow && !isWhole);
  }, [text, isWhole, width, height]);

  function toggle(): void {
    box.current?.style.removeProperty('height');
    if (isWhole) box.current?.scrollIntoView({ block: 'nearest' });
    setWhole(!isWhole);
  }
  return { isCut, isWhole, toggle };
}
