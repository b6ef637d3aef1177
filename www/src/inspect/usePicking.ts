import { updateParams } from '../state/route';
import { usePointing } from '../ui/cycles';
import { isSamePart } from '../ui/cycles/pointing';
import type { Part } from '../ui/picture';
import { walkedDarts } from './FaceWalk';
import type { Inspected } from './inspected';
import type { View } from './view';

/** What is lit, and the face walk. The link holds the picked part and the steps, which make no history. */
export function usePicking(inspected: Inspected, view: View) {
  const { part: pointed, onPoint, tints, onTints } = usePointing(inspected.id);
  const picked = view.picked && view.picked.dart <= inspected.facts.darts ? view.picked : undefined;
  const start = picked?.dart ?? 1;
  const walk = walkedDarts(inspected, start, view.steps);
  const walker = walk.at(-1);
  const kept: Part | undefined = walker ? { kind: 'dart', dart: walker } : picked;
  const isPassing = pointed !== undefined && !isSamePart(picked, pointed);

  function onPick(part: Part): void {
    const pick = isSamePart(picked, part) ? undefined : `${part.kind}:${part.dart}`;
    updateParams({ pick, walk: undefined }, { replace: true });
  }

  return {
    linking: { part: isPassing ? pointed : kept, picked, onPoint, onPick, tints, onTints },
    /** Whether the lit part goes out when the pointer moves on. */
    isPassing,
    start,
    walk,
    onSteps: (steps: number) => updateParams({ walk: steps || undefined }, { replace: true }),
  };
}
