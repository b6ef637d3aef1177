import { useLayoutEffect, useRef } from 'preact/hooks';

import { updateParams } from '../state/route';
import { BigNumber } from '../ui/BigNumber';
import { Notice } from '../ui/Notice';
import { TaskStatus } from '../ui/TaskStatus';
import { Card } from './Card';
import { useCardsOnShow } from './sheet';
import { BATCH, MOST_CARDS, useCards } from './useCards';
import { usePositionInLink } from './usePositionInLink';
import { useSteadyList } from './useSteadyList';
import { isWholeSelection, type View } from './view';

interface Props {
  view: View;
  /** The length of the list, once it is known. */
  length: string | undefined;
  whyEmpty: string | undefined;
}

function EmptyList({ view, whyEmpty }: Pick<Props, 'view' | 'whyEmpty'>) {
  const { only, ...unfiltered } = view.source;
  const mayHaveOthers = !isWholeSelection(unfiltered) || !whyEmpty;
  if (only && mayHaveOthers) {
    return <Notice>There is no {only} one here. Choose “All” to see any others.</Notice>;
  }
  return <Notice>{whyEmpty}</Notice>;
}

function PastTheEnd({ position }: { position: bigint }) {
  const back = (
    <button class="button small" onClick={() => updateParams({ position: undefined })}>
      Go to the start
    </button>
  );
  return (
    <Notice action={back}>
      The list ends before position <BigNumber value={String(position)} />.
    </Notice>
  );
}

/** Thumbnails that load as one scrolls. */
export function CardList({ view, length, whyEmpty }: Props) {
  const cards = useCards(view);
  const { first, items, list, task, showLater, showEarlier } = cards;
  usePositionInLink(list, first, items.length);
  useSteadyList(list, [first, items.length > 0].join());
  const drawn = view.seed !== undefined;
  useCardsOnShow(items, drawn ? first : undefined);
  const last = first + BigInt(items.length) - 1n;
  const showsLastOfList = !drawn && items.length > 0 && String(last) === length;
  const ended = cards.ended || showsLastOfList;
  const more = useRef<HTMLButtonElement>(null);
  const idle = task === undefined && items.length > 0;

  // Its observer goes at once with the cards that it was made for, and so never asks for theirs again.
  useLayoutEffect(() => {
    if (!more.current || !idle) return;
    const observer = new IntersectionObserver(
      (entries) => {
        // On a screen that holds all the cards, loading more would never stop.
        const allInSight = (list.current?.getBoundingClientRect().top ?? 0) > -innerHeight;
        if (allInSight && items.length > MOST_CARDS - BATCH) return;
        if (entries.some((entry) => entry.isIntersecting)) showLater();
      },
      { rootMargin: '400px' },
    );
    observer.observe(more.current);
    return () => observer.disconnect();
  }, [idle, items]);

  if (ended && items.length === 0) {
    if (first > 1n) return <PastTheEnd position={first} />;
    return <EmptyList view={view} whyEmpty={whyEmpty} />;
  }

  return (
    <div class="gallery-list stack">
      {first > 1n && items.length > 0 && (
        <button class="button gallery-more" onClick={showEarlier}>
          Show earlier
        </button>
      )}
      <ol ref={list} class="gallery-cards" aria-label={drawn ? 'Random draws' : 'The list'}>
        {items.map((item, offset) => {
          const place = String(first + BigInt(offset));
          return (
            <Card
              key={place}
              item={item}
              source={view.source}
              draw={drawn ? place : undefined}
              length={length}
            />
          );
        })}
      </ol>
      <TaskStatus task={task} label={drawn ? 'Sampling' : 'Searching'} />
      {!ended && items.length > 0 && (
        <button ref={more} class="button gallery-more" onClick={showLater}>
          Show more
        </button>
      )}
    </div>
  );
}
