import { useState } from 'preact/hooks';

import { Editor } from '../../ui/editor/Editor';
import { useTask } from '../../ui/useTask';
import { type Analysed, analyse } from './analysed';
import { Tally } from './Tally';

/** The editor, from a given start. With `counting`, it tints the faces and keeps a tally. */
export function Sandbox({ start, counting = false }: { start: Analysed; counting?: boolean }) {
  const [hypermap, setHypermap] = useState(start.hypermap);
  const { latest = start } = useTask(hypermap, (job) => analyse(hypermap, job));
  return (
    <>
      {counting && <Tally of={latest} genus />}
      <Editor hypermap={hypermap} onChange={setHypermap} tints={counting} />
    </>
  );
}
