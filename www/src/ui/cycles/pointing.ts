import { useState } from 'preact/hooks';

import { type FaceTints, type Highlight, LISTS, type Part } from '../picture/parts';

export function highlightOf(part: Part | undefined): Highlight {
  return part ? { [LISTS[part.kind]]: [part.dart] } : {};
}

export function isSamePart(a: Part | undefined, b: Part): boolean {
  return a?.kind === b.kind && a.dart === b.dart;
}

interface Pointing {
  /** The part under the pointer or the focus; failing that, the picked one. */
  part: Part | undefined;
  /** The part that stays lit until it, or another, is picked. */
  picked: Part | undefined;
  onPoint: (part: Part | undefined) => void;
  onPick: (part: Part | undefined) => void;
  /** The picture's, for the swatches of the faces. */
  tints: FaceTints;
  onTints: (tints: FaceTints) => void;
}

/** The state that links a `Picture` with its `Cycles`. It is cleared when `subject` changes. */
export function usePointing(subject: unknown): Pointing {
  const [pointing, setPointing] = useState<{ subject: unknown; part: Part | undefined }>();
  const [picking, setPicking] = useState<typeof pointing>();
  const [tints, setTints] = useState<FaceTints>({});
  const current = (state: typeof pointing) =>
    state && state.subject === subject ? state.part : undefined;
  const pointed = current(pointing);
  const picked = current(picking);
  return {
    part: pointed ?? picked,
    picked,
    tints,
    // A picture that moves reports them at every frame.
    onTints: (next) =>
      setTints((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next)),
    onPoint: (part) => {
      const isUnchanged = part ? isSamePart(pointed, part) : pointed === undefined;
      if (!isUnchanged) setPointing({ subject, part });
    },
    onPick: (part) => {
      const isPickedAgain = part !== undefined && isSamePart(picked, part);
      setPicking({ subject, part: isPickedAgain ? undefined : part });
    },
  };
}
