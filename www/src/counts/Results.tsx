import { useMemo } from 'preact/hooks';

import type { Limits } from '../engine/counts';
import { Downloads } from './Downloads';
import { GridCard } from './GridCard';
import { Selection } from './Selection';
import { useCount } from './useCount';
import type { ChangeView, CountsView } from './view';

interface Props {
  view: CountsView;
  limits: Limits;
  onChange: ChangeView;
}

/** The grid and the panels beside it. While a quick answer is on its way, the last one stays as it is. */
export function Results({ view, limits, onChange }: Props) {
  const shown = useCount(view, limits);
  const props = { ...shown, limits, onChange };
  const card = useMemo(() => <GridCard {...props} />, [shown]);
  const selection = useMemo(() => <Selection {...props} count={shown.count.value} />, [shown]);
  return (
    <>
      {card}
      <div class="counts-side" aria-busy={shown.view !== view}>
        {selection}
        <Downloads view={view} />
      </div>
    </>
  );
}
