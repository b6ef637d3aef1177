import { Download } from 'lucide-preact';

import { type ClosedFormRequest, type SeriesFormat, slowLane } from '../../engine/enumeration';
import { updateParams } from '../../state/route';
import { saveFile } from '../../state/saveFile';
import { CopyButton } from '../../ui/CopyButton';
import { Segmented } from '../../ui/Segmented';
import { TaskStatus } from '../../ui/TaskStatus';
import { useTask } from '../../ui/useTask';
import { counted } from '../../ui/words';

const NAMES: Record<SeriesFormat, string> = {
  latex: 'LaTeX',
  sage: 'Sage',
  mathematica: 'Mathematica',
  maple: 'Maple',
  pari: 'PARI/GP',
  json: 'JSON',
};
export const FORMATS = Object.keys(NAMES) as [SeriesFormat, ...SeriesFormat[]];

/** The preview shows this many characters. A file can have millions. */
const PREVIEW_LENGTH = 20_000;

export function Export({ format, ...form }: ClosedFormRequest & { format: SeriesFormat }) {
  const task = useTask([form, format], (job) =>
    slowLane.call('seriesFile', [{ form, format }], job),
  );
  const file = task.value;
  const cut = file !== undefined && file.text.length > PREVIEW_LENGTH;
  return (
    <section class="card stack">
      <h2>Export</h2>
      <Segmented
        label="Format"
        options={NAMES}
        value={format}
        onChange={(format) => updateParams({ format }, { replace: true })}
      />
      <pre
        class="scroll series-file"
        data-format={format}
        tabIndex={0}
        role="region"
        aria-label="Preview of the file"
      >
        {file?.text.slice(0, PREVIEW_LENGTH)}
        {cut && '…'}
      </pre>
      <div class="series-actions">
        <TaskStatus task={task} label="Writing" />
        {file && (
          <div class="row">
            <CopyButton text={file.text} label={`Copy ${NAMES[format]}`} />
            <button class="button small" onClick={() => saveFile(file.name, file.text)}>
              <Download aria-hidden="true" />
              Download {NAMES[format]}
            </button>
            {cut && <small>The whole file has {counted(file.text.length, 'character')}.</small>}
          </div>
        )}
      </div>
    </section>
  );
}
