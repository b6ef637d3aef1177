import { ArrowUpRight, ChevronRight } from 'lucide-preact';
import { useState } from 'preact/hooks';

import { BigNumber } from '../../ui/BigNumber';
import { logScale, share } from '../../ui/magnitude';
import { degreeListText, PassportText } from '../../ui/PassportText';

/** A longer list waits to be asked for, and then grows by this factor at a time. */
const FIRST_ROWS = 12;
const GROWTH = 10;

interface Props {
  label: string;
  /** No count is zero. */
  rows: { degrees: number[]; count: string }[];
  /** With it, a row is a link in place of a choice. */
  linkOf: ((degrees: number[]) => string) | undefined;
  onChoose: (degrees: number[]) => void;
}

/** Lists of degrees with their counts, each with a bar in proportion. */
export function DegreeBars({ label, rows, linkOf, onChoose }: Props) {
  const [shown, setShown] = useState(FIRST_ROWS);
  const { most } = logScale(rows.map(({ count }) => count));
  const Icon = linkOf ? ArrowUpRight : ChevronRight;
  return (
    <>
      <ul class="counts-bars" aria-label={label}>
        {rows.slice(0, shown).map(({ degrees, count }) => {
          const content = (
            <>
              <PassportText passport={degreeListText(degrees)} />
              <span class="visually-hidden">: </span>
              <BigNumber value={count} />
              <Icon aria-hidden="true" />
            </>
          );
          return (
            <li key={degrees.join()} style={{ '--share': share(count, most) }}>
              {linkOf ? (
                <a href={linkOf(degrees)}>{content}</a>
              ) : (
                <button onClick={() => onChoose(degrees)}>{content}</button>
              )}
            </li>
          );
        })}
      </ul>
      {rows.length > shown && (
        <button class="button small" onClick={() => setShown(GROWTH * shown)}>
          {rows.length > GROWTH * shown ? 'Show more of the' : 'Show all'} {rows.length} rows
        </button>
      )}
    </>
  );
}
