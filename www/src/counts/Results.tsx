import { useEffect, useMemo, useRef } from 'preact/hooks';

import { bringIntoView } from '../ui/bringIntoView';
import { Downloads } from './downloads/Downloads';
import { Explanations } from './explanations/Explanations';
import { GridCard } from './grid/GridCard';
import { Selection } from './selection/Selection';
import { useCount } from './useCount';
import type { ViewProps } from './view';

/** The grid and the panels beside it. While a quick answer is on its way, the last one stays as it is. */
export function Results({ view, limits, onChange }: ViewProps) {
  const shown = useCount(view, limits);
  const props = { ...shown, limits, onChange };
  const card = useMemo(() => <GridCard {...props} />, [shown]);
  const panelProps = { ...props, count: shown.count.value };
  const selection = useMemo(() => <Selection {...panelProps} />, [shown]);
  const explanations = useMemo(() => <Explanations {...panelProps} />, [shown]);

  // In one column the panel lies below the grid, where a tap would change nothing in sight.
  const panel = useRef<HTMLElement>(null);
  const { cell, line } = shown.view;
  const wasTapped = useRef(false);
  useEffect(() => {
    const isBelow = panel.current && panel.current.offsetLeft < innerWidth / 4;
    if (isBelow && wasTapped.current && (cell ?? line)) {
      bringIntoView(panel.current?.querySelector('.counts-saving'), panel.current);
    }
    wasTapped.current = false;
  }, [JSON.stringify([cell, line])]);

  return (
    <>
      <div class="counts-tappable" onClickCapture={() => (wasTapped.current = true)}>
        {card}
      </div>
      <aside
        ref={panel}
        class="card stack counts-selection"
        aria-labelledby="counts-selection"
        aria-busy={shown.view !== view}
      >
        {selection}
        <Downloads view={view} />
        {explanations}
      </aside>
    </>
  );
}
