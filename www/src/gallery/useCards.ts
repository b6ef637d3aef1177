// A window that slides along a list, so that memory stays bounded however far one scrolls.
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

import { type GalleryItem, slowLane } from '../engine/enumeration';
import type { Job } from '../engine/protocol';
import { currentEntry } from '../state/history';
import { useAction } from '../ui/useAction';
import type { View } from './view';

/** Every number of columns divides this, so dropping a batch moves no thumbnail sideways. */
export const BATCH = 24;
export const MOST_CARDS = 6 * BATCH;

interface Cards {
  /** The position, or the number of the draw, of the first item. */
  first: bigint;
  items: GalleryItem[];
  ended: boolean;
}

/** The cards of the latest steps of history, so that Back finds the list as it was left. */
const kept = new Map<string, Cards>();
const KEPT_LISTS = 20;

function keptCards(key: string, position: bigint): Cards | undefined {
  const cards = kept.get(key);
  if (!cards || position < cards.first) return undefined;
  return position < cards.first + BigInt(cards.items.length) ? cards : undefined;
}

/** The cards of one view. Give the component a key that changes whenever the list is opened anew. */
export function useCards(view: View) {
  const { source, seed } = view;
  const position = BigInt(view.position);
  const [key] = useState(() => JSON.stringify([currentEntry(), source, seed]));
  const [cards, setCards] = useState<Cards>(
    keptCards(key, position) ?? { first: position, items: [], ended: false },
  );
  const { task, start } = useAction();
  const list = useRef<HTMLOListElement>(null);
  const anchor = useRef<{ element: Element; top: number } | undefined>(undefined);
  const { first, items } = cards;

  const fetchFrom = (position: bigint, count: number, job: Job) =>
    slowLane.call('galleryItems', [{ source, seed, position: String(position), count }], job);

  function showLater(): void {
    start(async (job) => {
      const count = BATCH - (items.length % BATCH);
      const later = await fetchFrom(first + BigInt(items.length), count, job);
      const all = [...items, ...later.items];
      const dropped = all.length > MOST_CARDS ? BATCH : 0;
      const element = list.current?.lastElementChild;
      if (dropped && element)
        anchor.current = { element, top: element.getBoundingClientRect().top };
      setCards({ first: first + BigInt(dropped), items: all.slice(dropped), ended: later.ended });
    });
  }

  function showEarlier(): void {
    start(async (job) => {
      const count = first > BATCH ? BATCH : Number(first) - 1;
      const from = first - BigInt(count);
      const earlier: GalleryItem[] = [];
      while (earlier.length < count) {
        const next = from + BigInt(earlier.length);
        earlier.push(...(await fetchFrom(next, count - earlier.length, job)).items);
      }
      const all = [...earlier, ...items];
      const ended = cards.ended && all.length <= MOST_CARDS;
      setCards({ first: from, items: all.slice(0, MOST_CARDS), ended });
    });
  }

  useLayoutEffect(() => {
    if (items.length === 0) showLater();
  }, []);
  useLayoutEffect(() => {
    kept.set(key, cards);
    for (const old of [...kept.keys()].slice(0, -KEPT_LISTS)) kept.delete(old);
  }, [cards]);
  // What is on screen stays in place when rows above it are dropped.
  useLayoutEffect(() => {
    const held = anchor.current;
    if (held) scrollBy(0, held.element.getBoundingClientRect().top - held.top);
    anchor.current = undefined;
  }, [cards]);

  return { ...cards, list, task, showLater, showEarlier };
}
