import './example.css';

import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';

import type { Limits, RestrictedPlace } from '../../engine/counts';
import { trackFetch } from '../../engine/fetching';
import { isTrackHeld } from '../../ui/slider/useDrag';

const PAUSE_MS = 200;
/** A surface with more holes is so large an SVG that reading it would stall a drag. */
const GENUS_WHILE_DRAGGING = 4;

interface Props {
  view: RestrictedPlace;
  /** Of the grid on show, once it is counted. */
  total: string | undefined;
  limits: Limits;
}

/**
 * The grid comes first: the picture's code and its worker are fetched, and each new picture is begun, only
 * once a grid has been on show for a moment.
 */
export function TrailingExample({ view, total, limits }: Props) {
  const { family, genus, size, degrees } = view;
  const key = JSON.stringify([family, genus, size, degrees]);
  const [paused, setPaused] = useState<{ key: string; example: VNode }>();
  const waits = genus > GENUS_WHILE_DRAGGING && isTrackHeld.value;
  useEffect(() => {
    if (total === undefined || waits) return;
    let isWanted = true;
    const timer = setTimeout(() => {
      trackFetch(import('./SurfaceExample')).then(
        ({ SurfaceExample }) => {
          const example = <SurfaceExample place={view} isEmpty={total === '0'} limits={limits} />;
          if (isWanted) setPaused({ key, example });
        },
        // The page is whole without it.
        () => undefined,
      );
    }, PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [key, total, waits]);
  return (
    <div class="counts-example" data-outdated={paused?.key !== key || undefined}>
      {paused?.example}
    </div>
  );
}
