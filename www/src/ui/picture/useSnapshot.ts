import { useLayoutEffect } from 'preact/hooks';

import type { Emphasis } from '../../engine/pictures';
import type { PictureProps, Snapshot } from './options';
import { LISTS } from './parts';

/** What a picture's props pick out, for a file. */
export function emphasisOf({ highlight = [], walk = [] }: PictureProps): Emphasis {
  const parts = (tone: string) => {
    const sets = [highlight].flat().filter((set) => (set.tone ?? 'primary') === tone);
    const lists = Object.values(LISTS).map(
      (list) => [list, sets.flatMap((set) => set[list] ?? [])] as const,
    );
    return Object.fromEntries(lists);
  };
  return { primary: parts('primary'), secondary: parts('secondary'), walk: [walk].flat() };
}

/** Leaves the owner the way to save the picture as it stands. */
export function useSnapshot({ snapshot }: PictureProps, save: Snapshot | undefined): void {
  useLayoutEffect(() => {
    if (!snapshot) return;
    snapshot.current = save;
    return () => {
      snapshot.current = undefined;
    };
  });
}
