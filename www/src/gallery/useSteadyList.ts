import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

/**
 * Once the page is scrolled into the list, the cards stay where they are when something above them changes its
 * height, as the heading does when its count ends. `placing` changes whenever the list has scrolled the page itself.
 */
export function useSteadyList(list: RefObject<HTMLElement | null>, placing: string): void {
  useLayoutEffect(() => {
    const box = list.current?.parentElement;
    if (!box) return;
    const measure = () => ({ top: box.getBoundingClientRect().top + scrollY, scrolled: scrollY });
    let before = measure();

    function makeUpForShift(): void {
      const shift = measure().top - before.top;
      const wasInList = before.scrolled >= before.top;
      // The browser may have made up for it already, so this starts from the position before.
      if (wasInList && Math.abs(shift) >= 1) scrollTo(scrollX, before.scrolled + shift);
      before = measure();
    }

    const observer = new ResizeObserver(makeUpForShift);
    observer.observe(document.body);
    addEventListener('scroll', makeUpForShift);
    return () => {
      observer.disconnect();
      removeEventListener('scroll', makeUpForShift);
    };
  }, [placing]);
}
