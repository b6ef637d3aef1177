import type { ComponentChildren } from 'preact';
import { useMemo, useRef } from 'preact/hooks';

import { useBox } from '../useBox';
import { labelledValues, scaleOf, type Spacing } from './scale';
import { useDrag } from './useDrag';

/** Values get a tick each while they are this share of the track apart. */
const TICK_GAP = 0.02;

export interface TrackProps {
  value: number;
  min: number;
  max: number;
  spacing?: Spacing;
  /** The values that go with those of the other controls. The rest of the track is dotted. */
  possible?: { from?: number; to?: number };
}

interface Props extends TrackProps {
  onDrag: (value: number) => void;
  /** The range input, which serves the keyboard and assistive technology. It cannot have an uneven scale. */
  children: ComponentChildren;
}

export function Track({ value, min, max, spacing = 'even', possible, onDrag, children }: Props) {
  const rail = useRef<HTMLDivElement>(null);
  const { width, em } = useBox(rail);
  const scale = useMemo(() => scaleOf(min, max, spacing), [min, max, spacing]);
  const pointerHandlers = useDrag({ rail, scale, value, onDrag });
  const ticks = useMemo(() => {
    const labelled = labelledValues(min, max, scale, width / em);
    const fine = [];
    for (let at = min; scale.position(at + 1) - scale.position(at) >= TICK_GAP; at++) fine.push(at);
    return [...new Set([...labelled, ...fine])].map((at) => (
      <i
        key={at}
        style={{ '--at': scale.position(at) }}
        data-label={labelled.includes(at) ? at : undefined}
      />
    ));
  }, [scale, width, em]);

  const from = scale.position((possible?.from ?? min) - 0.5);
  const to = scale.position((possible?.to ?? max) + 0.5);
  return (
    <div
      class="slider-track"
      data-track
      {...pointerHandlers}
      onMouseDown={(event) => {
        event.preventDefault();
        event.currentTarget.querySelector('input')?.focus({ preventScroll: true });
      }}
    >
      {children}
      <div ref={rail} class="slider-rail" aria-hidden="true">
        <span class="slider-possible" style={{ '--from': from, '--to': to }} />
        {ticks}
        <span class="slider-thumb" style={{ '--at': scale.position(value) }} />
      </div>
    </div>
  );
}
