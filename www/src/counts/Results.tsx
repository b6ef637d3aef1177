import type { ComponentChildren } from 'preact';
import { useMemo } from 'preact/hooks';

import type { Limits } from '../engine/counts';
import { sizeInWords } from '../ui/words';
import { GridCard } from './GridCard';
import { limitOf } from './reach';
import { Selection } from './Selection';
import { useCount } from './useCount';
import type { ChangeView, CountsView } from './view';

interface Props {
  view: CountsView;
  limits: Limits;
  onChange: ChangeView;
  /** What stands under the selection. */
  children: ComponentChildren;
}

/** The grid and the panel beside it. While a quick answer is on its way, they are not even rendered. */
export function Results({ view: asked, limits, onChange, children }: Props) {
  const shown = useCount(asked, limits);
  const results = useMemo(() => {
    const { view, count } = shown;
    const { grids, totals } = limitOf(limits, view);
    const atEnd = view.display !== 'total' && view.size === grids.size && totals.size > grids.size;
    return (
      <>
        <GridCard view={view} count={count} onChange={onChange}>
          {atEnd && (
            <small>
              Grids stop here. “Total” goes on to {sizeInWords(view.family, totals.size)} or more.
            </small>
          )}
        </GridCard>
        <div class="counts-side">
          <Selection view={view} count={count.value} limits={limits} onChange={onChange} />
          {children}
        </div>
      </>
    );
  }, [shown]);
  return (
    <>
      {results}
      <div class="counts-pending" aria-busy={shown.view !== asked} hidden />
    </>
  );
}
