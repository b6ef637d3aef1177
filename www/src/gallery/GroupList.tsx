import type { ComponentChildren } from 'preact';

import type { GalleryItem, GallerySource, Limits } from '../engine/enumeration';
import { BigNumber } from '../ui/BigNumber';
import { Reveal } from '../ui/Reveal';
import { noun } from '../ui/words';
import { Card } from './Card';
import { useCardsOnShow } from './sheet';
import { objectName } from './view';

/** What each way of grouping is given. */
export interface GroupsProps {
  source: GallerySource;
  /** The length of the whole list, once it is known. */
  length: string | undefined;
  limits: Limits;
}

export interface Group {
  /** Tells it from the other groups of its list. */
  key: string;
  title: ComponentChildren;
  count: number;
  /** All its members or the first few, with their positions in the whole list. */
  items: GalleryItem[];
  /** Where all its members are listed, if `items` may leave some out. */
  link?: string;
}

/** A heading and some cards for each group. */
export function GroupList({ groups, source, length }: GroupsProps & { groups: Group[] }) {
  useCardsOnShow(groups.flatMap(({ items }) => items));
  return (
    <div class="gallery-list stack">
      {groups.map(({ key, title, count, items, link }) => (
        <section key={key} class="gallery-group stack">
          <header class="row">
            <h3>{title}</h3>
            <span class="muted">
              <Reveal what="the size of this group" question={JSON.stringify([source, key])}>
                <BigNumber value={String(count)} /> {noun(count, objectName(source))}
              </Reveal>
            </span>
            {link && items.length < count && <a href={link}>Show them all</a>}
          </header>
          <ol class="gallery-cards">
            {items.map((item) => (
              <Card
                key={item.position}
                item={item}
                source={source}
                draw={undefined}
                length={length}
              />
            ))}
          </ol>
        </section>
      ))}
    </div>
  );
}
