import { signal } from '@preact/signals';
import type { ComponentChildren, TargetedPointerEvent } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';

import { labelledValues, scaleOf, type Spacing } from './scale';

/** A press this near the thumb takes hold of it, and does not move it. */
const GRIP_PX = 14;
/** A finger may be about to scroll, so it moves nothing until it has gone this far along. */
const SLOP_PX = 4;
/** Values get a tick each while they are this share of the track apart. */
const TICK_GAP = 0.02;

/** Whether a finger or the mouse is on some track, for work that can wait until it lets go. */
export const isTrackHeld = signal(false);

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
  const press = useRef<{ x: number; offset: number; rail: DOMRect; hasMoved: boolean }>(undefined);
  const report = useRef<number>(undefined);
  const latest = useRef({ value, onDrag });
  latest.current = { value, onDrag };
  useEffect(
    () => () => {
      clearTimeout(report.current);
      if (press.current) isTrackHeld.value = false;
    },
    [],
  );
  const scale = useMemo(() => scaleOf(min, max, spacing), [min, max, spacing]);
  const ticks = useMemo(() => {
    const labelled = labelledValues(min, max, scale);
    const fine = [];
    for (let at = min; scale.position(at + 1) - scale.position(at) >= TICK_GAP; at++) fine.push(at);
    return [...new Set([...labelled, ...fine])].map((at) => (
      <i
        key={at}
        style={{ '--at': scale.position(at) }}
        data-label={labelled.includes(at) ? at : undefined}
      />
    ));
  }, [scale]);

  function follow({ clientX }: PointerEvent): void {
    if (!press.current) return;
    const { offset, rail } = press.current;
    press.current.hasMoved = true;
    const next = scale.valueAt((clientX - offset - rail.left) / rail.width);
    // A move arrives as a frame begins. In a task of its own, the page's answer does not hold that frame up.
    clearTimeout(report.current);
    report.current = setTimeout(() => next !== latest.current.value && latest.current.onDrag(next));
  }

  function onPointerDown(event: TargetedPointerEvent<HTMLElement>): void {
    if (event.button !== 0 || !rail.current) return;
    const box = rail.current.getBoundingClientRect();
    const fromThumb = event.clientX - box.left - scale.position(value) * box.width;
    const offset = Math.abs(fromThumb) <= GRIP_PX ? fromThumb : 0;
    press.current = { x: event.clientX, offset, rail: box, hasMoved: false };
    event.currentTarget.setPointerCapture(event.pointerId);
    if (event.pointerType !== 'touch') follow(event);
  }

  function onPointerUp(event: PointerEvent): void {
    // A tap means the place under it, even beside the thumb.
    if (
      press.current &&
      Math.abs(event.clientX - press.current.x) < SLOP_PX &&
      !press.current.hasMoved
    ) {
      press.current.offset = 0;
      follow(event);
    }
    press.current = undefined;
  }

  const [from, to] = [(possible?.from ?? min) - 0.5, (possible?.to ?? max) + 0.5].map(
    scale.position,
  );
  return (
    <div
      class="slider-track"
      data-track
      onPointerDown={onPointerDown}
      onPointerMove={(event) => {
        const { x = event.clientX, hasMoved = false } = press.current ?? {};
        if (hasMoved || Math.abs(event.clientX - x) >= SLOP_PX) follow(event);
      }}
      onPointerUp={onPointerUp}
      onPointerCancel={() => (press.current = undefined)}
      onGotPointerCapture={() => (isTrackHeld.value = true)}
      onLostPointerCapture={() => (isTrackHeld.value = false)}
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
