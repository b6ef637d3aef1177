import { ChevronDown, Download } from 'lucide-preact';
import { useState } from 'preact/hooks';

import { type TableFormat, tableSize } from '../../engine/counts';
import { Refusal } from '../../engine/protocol';
import { Lazy } from '../../ui/Lazy';
import { Popover } from '../../ui/Popover';
import { Segmented } from '../../ui/Segmented';
import { useTask } from '../../ui/useTask';
import { counted } from '../../ui/words';
import type { CountsView } from '../view';
import { type File, filesOf, FORMATS } from './files';
import { saveTable } from './saveTable';

function bytesInWords(bytes: number): string {
  const twoDigits = (amount: number) => Number(amount.toPrecision(2));
  if (bytes < 1e6) return `${twoDigits(Math.max(1, bytes / 1e3))} kB`;
  return `${twoDigits(bytes / 1e6)} MB`;
}

interface ChoiceProps {
  file: File;
  onSave: () => void;
}

/** Which rows a restriction leaves is not known until they are counted. */
function RestrictedChoice({ file, onSave }: ChoiceProps) {
  return (
    <button class="menu-item" onClick={onSave}>
      {file.label}
      <small>Only the degrees allowed</small>
    </button>
  );
}

function FileChoice({ file, onSave }: ChoiceProps) {
  const size = useTask(file.request, (job) => tableSize(file.request, job));
  const refusal =
    size.status === 'failed' && size.error instanceof Refusal ? size.error : undefined;
  return (
    <button class="menu-item" disabled={refusal !== undefined} onClick={onSave}>
      {file.label}
      <small>
        {size.value
          ? `${counted(size.value.rows, 'row')}, about ${bytesInWords(size.value.bytes)}`
          : (refusal?.message ?? '…')}
      </small>
    </button>
  );
}

export function Downloads({ view }: { view: CountsView }) {
  const [format, setFormat] = useState<TableFormat>('csv');
  const Choice = view.degrees ? RestrictedChoice : FileChoice;

  const more = (
    <>
      More downloads
      <ChevronDown aria-hidden="true" />
    </>
  );
  return (
    <div class="row counts-part counts-saving">
      <button class="button primary" onClick={() => saveTable(filesOf(view, 'csv')[0])}>
        <Download aria-hidden="true" />
        {view.line ? 'Download CSV of the grid' : 'Download CSV'}
      </button>
      <Popover trigger={more} triggerClass="button" panelClass="counts-downloads">
        {(close) => (
          <>
            <Segmented label="Format" options={FORMATS} value={format} onChange={setFormat} />
            {filesOf(view, format).map((file) => (
              <Choice
                key={file.label}
                file={file}
                onSave={() => {
                  close();
                  saveTable(file);
                }}
              />
            ))}
            {view.display !== 'total' && (
              <Lazy load={() => import('./GridExports')}>
                {({ GridExports }) => <GridExports view={view} onChosen={close} />}
              </Lazy>
            )}
          </>
        )}
      </Popover>
      <small class="counts-advice">
        {view.cell && 'It saves the whole grid. '}
        Spreadsheets round CSV numbers after 15 digits. The Excel download keeps every digit.
      </small>
    </div>
  );
}
