import { useRef, useState } from 'preact/hooks';

import { type Hypermap, type HypermapEdit, quickLane } from '../../engine/explore';

export interface Report {
  text: string;
  refused?: boolean;
}

const same = (a: Hypermap, b: Hypermap) => a.R.join() === b.R.join() && a.L.join() === b.L.join();

/** Edits by the core, with undo. A hypermap that arrives from elsewhere starts a new history. */
export function useEdits(hypermap: Hypermap, onChange: (hypermap: Hypermap) => void) {
  const [history, setHistory] = useState<Hypermap[]>([]);
  const [report, setReport] = useState<Report>();
  const [busy, setBusy] = useState(false);
  const shown = useRef(hypermap);
  shown.current = hypermap;
  const place = history.findLastIndex((old) => same(old, hypermap));
  const past = history.slice(0, Math.max(0, place));

  /** Whether the edit was made. */
  async function apply(edit: HypermapEdit): Promise<boolean> {
    setBusy(true);
    try {
      const edited = await quickLane.call('editHypermap', [{ hypermap, edit }]);
      if (!same(shown.current, hypermap)) return false;
      setHistory([...past, hypermap, edited.hypermap]);
      setReport({ text: edited.description });
      onChange(edited.hypermap);
      return true;
    } catch (error) {
      setReport({ text: error instanceof Error ? error.message : String(error), refused: true });
      return false;
    } finally {
      setBusy(false);
    }
  }

  function undo(): void {
    const previous = past.at(-1);
    if (!previous) return;
    setHistory(past);
    setReport({ text: 'Undid the last change.' });
    onChange(previous);
  }

  return { apply, undo, canUndo: past.length > 0, busy, report, hush: () => setReport(undefined) };
}
