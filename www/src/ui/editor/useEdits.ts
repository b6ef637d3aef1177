import { useRef, useState } from 'preact/hooks';

import { type Hypermap, type HypermapEdit, quickLane } from '../../engine/explore';
import { errorInWords } from '../TaskStatus';
import { useTask } from '../useTask';

/** A hypermap, with the user's names for its darts unless they are 1, 2, …. */
export interface Named {
  hypermap: Hypermap;
  names: string[] | undefined;
}

interface Report {
  text: string;
  refused?: boolean;
}

/** Edits by the core, and its report on the last. */
export function useEdits(subject: Named, onEdited: (edited: Named) => void | Promise<void>) {
  const [report, setReport] = useState<Report>();
  const [busy, setBusy] = useState(false);
  const text = JSON.stringify(subject);
  const shown = useRef(text);
  shown.current = text;

  /** Whether the edit was made. */
  async function apply(edit: HypermapEdit): Promise<boolean> {
    setBusy(true);
    try {
      const edited = await quickLane.call('editHypermap', [{ ...subject, edit }]);
      if (shown.current !== text) return false;
      setReport({ text: edited.description });
      await onEdited({ hypermap: edited.hypermap, names: edited.names });
      return true;
    } catch (error) {
      setReport({ text: errorInWords(error), refused: true });
      return false;
    } finally {
      setBusy(false);
    }
  }

  return { apply, busy, report, setReport };
}

/** For each edit, why the core would refuse it, if it would. */
export function useRefusals(subject: Named, edits: HypermapEdit[]): (string | undefined)[] {
  const refusal = (edit: HypermapEdit) =>
    quickLane.call('editHypermap', [{ ...subject, edit }]).then(() => undefined, errorInWords);
  return useTask([subject, edits], () => Promise.all(edits.map(refusal))).value ?? [];
}
