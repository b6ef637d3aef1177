// The link's position follows the first card in sight, so that a reload or a copied address keeps the place.
import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';

import { stopRestoring } from '../state/history';
import { movesSoFar, updateParams } from '../state/route';

type List = RefObject<HTMLElement | null>;

/** Browsers throttle history writes, so the link waits for a pause in the scrolling. */
const PAUSE_MS = 200;

/** The index of the first card whose middle is not above the screen, or else of the last card. */
function firstCardInSight(list: Element): number {
  const index = [...list.children].findIndex((card) => {
    const { top, bottom } = card.getBoundingClientRect();
    return (top + bottom) / 2 > 0;
  });
  return index < 0 ? list.children.length - 1 : index;
}

/** Calls `act` after a pause, and again after each pause in the scrolling. Returns the way to stop. */
function afterEachPause(act: () => void): () => void {
  let timer: number | undefined;
  function wait(): void {
    const { hash } = location;
    clearTimeout(timer);
    timer = setTimeout(() => {
      // The address changes a moment before the page hears of it.
      if (location.hash === hash) act();
    }, PAUSE_MS);
  }
  wait();
  addEventListener('scroll', wait);
  return () => {
    clearTimeout(timer);
    removeEventListener('scroll', wait);
  };
}

/**
 * After a reload the list is fetched anew, from the card that was in sight. The old distance down the page would
 * then show later cards, so the page is scrolled to the top of the list instead, once that has cards.
 */
function useScrollToFirstCard(list: List, first: bigint, count: number): void {
  const isDue = useRef(false);
  useLayoutEffect(() => {
    const isFetchedAnew = count === 0;
    if (isFetchedAnew && first > 1n) isDue.current = stopRestoring();
  }, []);
  useLayoutEffect(() => {
    if (count === 0 || !isDue.current) return;
    isDue.current = false;
    list.current?.scrollIntoView();
  }, [count]);
}

/** `first` is the position of the first of the `count` cards in the list. */
export function usePositionInLink(list: List, first: bigint, count: number): void {
  useScrollToFirstCard(list, first, count);

  const movesAtOpening = useRef(movesSoFar());
  // A list that is fetched anew starts where the link says. Cards that Back has kept may start earlier.
  const positionInLink = useRef(count === 0 ? first : undefined);

  function writePosition(): void {
    const hasUserLeft = movesSoFar() !== movesAtOpening.current;
    if (hasUserLeft || !list.current) return;
    const position = first + BigInt(firstCardInSight(list.current));
    if (position === positionInLink.current) return;
    positionInLink.current = position;
    updateParams({ position: position > 1n ? String(position) : undefined }, { replace: true });
  }

  useEffect(() => {
    if (count > 0) return afterEachPause(writePosition);
  }, [first, count]);
}
