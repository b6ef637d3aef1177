import { useEffect, useMemo, useRef, useState } from 'preact/hooks';

import type { ViewProps } from '../view';
import { Overview } from './Overview';

const PAUSE_MS = 150;

/**
 * The overview takes longer to lay out than the grid, so it follows the sliders once they pause and it is in sight.
 * Its rows and columns carry their own labels. Any other change, and its own moves, show at once.
 */
export function TrailingOverview({ view, limits, onChange }: ViewProps) {
  const [paused, setPaused] = useState(view);
  const section = useRef<HTMLElement>(null);
  // An observer can report after the view has changed again, and must not bring back the view before.
  const latest = useRef({ view, onChange });
  latest.current = { view, onChange };
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      if (entries.some((entry) => entry.isIntersecting)) setPaused(latest.current.view);
    });
    const timer = setTimeout(() => section.current && observer.observe(section.current), PAUSE_MS);
    return () => {
      clearTimeout(timer);
      observer.disconnect();
    };
  }, [view]);

  const onlySlidersMoved =
    paused.family === view.family && paused.kind === view.kind && paused.display === view.display;
  const shown = onlySlidersMoved ? paused : view;
  return useMemo(
    () => (
      <Overview
        section={section}
        view={shown}
        limits={limits}
        onMove={(place, byKey) => {
          setPaused({ ...shown, ...place });
          latest.current.onChange(place, byKey ? 'overview' : undefined);
        }}
      />
    ),
    [shown, limits],
  );
}
