import { useLayoutEffect, useRef } from 'preact/hooks';

import type { Camera, PictureProps } from './options';

/** The owner hears of a move once it has rested this long, so that a drag renders nothing but the picture. */
const REST_MS = 150;

/** Where a view is put from outside. Each time that it is put there, this is a new object. */
export interface Start {
  camera: Camera | undefined;
}

export function rounded(numbers: readonly number[], decimals: number): number[] {
  return numbers.map((number) => Number(number.toFixed(decimals)));
}

/** Ties a view, which moves by itself, to the `camera` and `onCamera` of its owner. */
export function useCamera({ hypermap, outerFace, camera, onCamera }: PictureProps) {
  const subject = JSON.stringify([hypermap.R, hypermap.L, outerFace]);
  const given = String(camera);
  // The cameras that the owner last gave and was last told of. To get either again is no order to move.
  const known = useRef({ subject, given, told: given, start: { camera } });
  const isOrder = given !== known.current.given && given !== known.current.told;
  if (isOrder || subject !== known.current.subject) {
    known.current = { subject, given, told: given, start: { camera } };
  }
  known.current.given = given;
  const start: Start = known.current.start;

  const timer = useRef<ReturnType<typeof setTimeout> | undefined>(undefined);
  useLayoutEffect(() => {
    return () => clearTimeout(timer.current);
  }, [start]);

  /** For the user's moves alone. Undefined is the view that the picture opens on. */
  function tell(moved: Camera | undefined): void {
    if (!onCamera) return;
    clearTimeout(timer.current);
    timer.current = setTimeout(() => {
      known.current.told = String(moved);
      onCamera(moved);
    }, REST_MS);
  }
  return { start, tell };
}
