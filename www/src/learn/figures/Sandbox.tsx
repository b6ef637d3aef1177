import { useState } from 'preact/hooks';

import { Editor } from '../../ui/editor';
import { useTask } from '../../ui/useTask';
import { type Specimen, study } from './specimen';
import { Tally } from './Tally';

/** The editor, from a given start. With `counting`, it tints the faces and keeps a tally. */
export function Sandbox({ start, counting = false }: { start: Specimen; counting?: boolean }) {
  const [hypermap, setHypermap] = useState(start.hypermap);
  const { latest = start } = useTask(hypermap, (job) => study(hypermap, job));
  return (
    <>
      {counting && <Tally of={latest} genus />}
      <Editor hypermap={hypermap} onChange={setHypermap} tints={counting} />
    </>
  );
}
