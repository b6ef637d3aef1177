// What a finger or the mouse does to a slider's track.
import { signal } from '@preact/signals';
import type { RefObject, TargetedPointerEvent } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

import { returnTo, type Route, route } from '../../state/route';
import type { Scale } from './scale';

/** A press this near the thumb takes hold of it, and does not move it. */
const GRIP_PX = 14;
/** A finger may be about to scroll, so it moves nothing until it has gone far enough to show its direction. */
const SLOP_PX = 8;

/** Whether a finger or the mouse is on some track, for work that can wait until it lets go. */
export const isTrackHeld = signal(false);

interface Press {
  x: number;
  y: number;
  /** How far from the thumb's centre it was taken hold of. */
  grip: number;
  rail: DOMRect;
  isDrag: boolean;
  /** What to return to if the browser takes the gesture for a scroll after all. */
  before: { value: number; route: Route };
}

interface Options {
  rail: RefObject<HTMLElement | null>;
  scale: Scale;
  value: number;
  onDrag: (value: number) => void;
}

/** The pointer handlers of a track. */
export function useDrag({ rail, scale, value, onDrag }: Options) {
  const press = useRef<Press>(undefined);
  const report = useRef<number>(undefined);
  const latest = useRef({ value, onDrag });
  latest.current = { value, onDrag };
  useEffect(() => {
    return () => {
      clearTimeout(report.current);
      if (press.current) isTrackHeld.value = false;
    };
  }, []);

  function moveThumb({ rail }: Press, x: number): void {
    const next = scale.valueAt((x - rail.left) / rail.width);
    // A move arrives as a frame begins. In a task of its own, the page's answer does not hold that frame up.
    clearTimeout(report.current);
    report.current = setTimeout(() => {
      if (next !== latest.current.value) latest.current.onDrag(next);
    });
  }

  function onPointerDown(event: TargetedPointerEvent<HTMLElement>): void {
    if (event.button !== 0 || !rail.current) return;
    const box = rail.current.getBoundingClientRect();
    const fromThumb = event.clientX - box.left - scale.position(value) * box.width;
    press.current = {
      x: event.clientX,
      y: event.clientY,
      grip: Math.abs(fromThumb) <= GRIP_PX ? fromThumb : 0,
      rail: box,
      isDrag: event.pointerType === 'mouse',
      before: { value, route: route.peek() },
    };
    event.currentTarget.setPointerCapture(event.pointerId);
    onPointerMove(event);
  }

  function onPointerMove({ clientX, clientY }: PointerEvent): void {
    const held = press.current;
    if (!held) return;
    if (!held.isDrag) {
      const along = Math.abs(clientX - held.x);
      const across = Math.abs(clientY - held.y);
      if (Math.hypot(along, across) < SLOP_PX) return;
      if (across >= along) {
        press.current = undefined;
        return;
      }
      held.isDrag = true;
    }
    moveThumb(held, clientX - held.grip);
  }

  function onPointerUp({ clientX }: PointerEvent): void {
    // A tap means the place under it, even beside the thumb.
    if (press.current && !press.current.isDrag) moveThumb(press.current, clientX);
    press.current = undefined;
  }

  function onPointerCancel(): void {
    const held = press.current;
    press.current = undefined;
    if (!held?.isDrag) return;
    clearTimeout(report.current);
    latest.current.onDrag(held.before.value);
    // A move may also have cleared something else, such as the selected cell.
    returnTo(held.before.route);
  }

  return {
    onPointerDown,
    onPointerMove,
    onPointerUp,
    onPointerCancel,
    onGotPointerCapture: () => (isTrackHeld.value = true),
    onLostPointerCapture: () => (isTrackHeld.value = false),
  };
}
