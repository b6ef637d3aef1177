import { useEffect, useMemo, useRef, useState } from 'preact/hooks';

import type { Limits } from '../engine/counts';
import { Overview } from './Overview';
import { overviewReach } from './reach';
import type { ChangeView, CountsView } from './view';

const PAUSE_MS = 150;

interface Props {
  view: CountsView;
  limits: Limits;
  onChange: ChangeView;
}

/**
 * The overview takes longer to lay out than the grid, so it follows the sliders once they pause.
 * Its rows and columns carry their own labels. Any other change, and its own moves, show at once.
 */
export function TrailingOverview({ view, limits, onChange }: Props) {
  const [paused, setPaused] = useState(view);
  useEffect(() => {
    const timer = setTimeout(() => setPaused(view), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [view]);
  const change = useRef(onChange);
  change.current = onChange;

  const trails = (['family', 'kind', 'display'] as const).every((key) => paused[key] === view[key]);
  const shown = trails ? paused : view;
  return useMemo(
    () => (
      <Overview
        view={shown}
        reach={overviewReach(limits, shown)}
        onMove={(place, byKey) => {
          setPaused({ ...shown, ...place });
          change.current(place, byKey ? 'overview' : undefined);
        }}
      />
    ),
    [shown, limits],
  );
}
