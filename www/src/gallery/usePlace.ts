// The link's position follows the first card in sight, so that a reload or a copied address keeps the place.
import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';

import { stopRestoring } from '../state/history';
import { movesSoFar, updateParams } from '../state/route';

/** Browsers throttle history writes, so the link waits for a pause in the scrolling. */
const PAUSE_MS = 200;

/** How many cards lie more than half above the screen. The last row never counts. */
function cardsPassed(list: Element): number {
  const firstInSight = [...list.children].findIndex((card) => {
    const { top, bottom } = card.getBoundingClientRect();
    return top + bottom > 0;
  });
  return firstInSight < 0 ? list.children.length - 1 : firstInSight;
}

/** `first` is the position of the first of the `count` cards in the list. */
export function usePlace(list: RefObject<HTMLElement | null>, first: bigint, count: number): void {
  const openedAt = useRef(movesSoFar());
  const written = useRef<bigint>(undefined);

  // A list that is fetched anew begins at the card that was in sight, so the old distance down the page is wrong.
  const wasScrolled = useRef(false);
  useLayoutEffect(() => {
    if (count > 0) return;
    written.current = first;
    wasScrolled.current = first > 1n && stopRestoring();
  }, []);
  useLayoutEffect(() => {
    if (count === 0 || !wasScrolled.current) return;
    wasScrolled.current = false;
    list.current?.scrollIntoView();
  }, [count]);

  useEffect(() => {
    if (count === 0) return;
    let timer: number | undefined;
    function schedule(): void {
      const { hash } = location;
      clearTimeout(timer);
      timer = setTimeout(() => {
        const hasLeft = location.hash !== hash || movesSoFar() !== openedAt.current;
        if (hasLeft || !list.current) return;
        const position = first + BigInt(cardsPassed(list.current));
        if (position === written.current) return;
        written.current = position;
        updateParams({ position: position > 1n ? String(position) : undefined }, { replace: true });
      }, PAUSE_MS);
    }
    schedule();
    addEventListener('scroll', schedule);
    return () => {
      clearTimeout(timer);
      removeEventListener('scroll', schedule);
    };
  }, [first, count]);
}
