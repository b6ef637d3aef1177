import './marks.css';

import { Download } from 'lucide-preact';
import { useState } from 'preact/hooks';

import { type Marks, type MarksRequest, type Remark, slowLane } from '../../../engine/explore';
import { startDownload } from '../../../state/downloads';
import { type KeptSet, plainSet, titleOf } from '../../../state/sets';
import { Menu } from '../../../ui/Menu';
import { Notice } from '../../../ui/Notice';
import { TaskStatus } from '../../../ui/TaskStatus';
import { useTask } from '../../../ui/useTask';
import { counted } from '../../../ui/words';
import { FileButton } from '../FileButton';
import { fileStem } from '../files';
import { NOT_FOR_EXAMS } from '../notices';
import { MarksTable, Mistakes } from './MarksTable';
import type { HandIns } from './useHandIns';

const FORMATS = [
  { label: 'CSV', extension: 'csv', call: 'marksCsv' },
  { label: 'xlsx', extension: 'xlsx', call: 'marksXlsx' },
] as const;

function Downloads({ request }: { request: MarksRequest }) {
  function download({ extension, call }: (typeof FORMATS)[number]): void {
    const name = `${fileStem(request.set.title)}-marks.${extension}`;
    startDownload(
      name,
      async (job) => new Blob([new Uint8Array(await slowLane.call(call, [request], job))]),
      name,
    );
  }
  return (
    <div class="row">
      {FORMATS.map((format) => (
        <button key={format.label} class="button small" onClick={() => download(format)}>
          <Download aria-hidden="true" /> Download {format.label}
        </button>
      ))}
    </div>
  );
}

function PasteBox({ handIns }: { handIns: HandIns }) {
  const [text, setText] = useState('');
  function add(event: SubmitEvent): void {
    event.preventDefault();
    const earlier = handIns.files.filter(({ name }) => name.startsWith('Pasted text'));
    handIns.add([{ name: `Pasted text ${earlier.length + 1}`, text }]);
    setText('');
  }
  return (
    <form class="row set-paste" onSubmit={add}>
      <textarea
        rows={1}
        aria-label="Pasted hand-ins"
        placeholder="or paste students’ texts"
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <button class="button" disabled={text.trim() === ''}>
        Mark the text
      </button>
    </form>
  );
}

function Remarks({ remarks, handIns }: { remarks: Remark[]; handIns: HandIns }) {
  if (remarks.length === 0) return null;
  const { files, replace } = handIns;
  /** The first from a name is the one that is marked. */
  function prefer(file: number): void {
    replace([...files.slice(file, file + 1), ...files.toSpliced(file, 1)]);
  }
  return (
    <Notice tone="warning">
      <ul class="set-remarks" tabIndex={0} aria-label="Hand-ins to look at">
        {remarks.map(({ file, source, kind, message }, place) => (
          <li key={place}>
            <strong>{source}</strong>: {message}{' '}
            {kind === 'repeated' && file > 0 && (
              <button class="button small" onClick={() => prefer(file)}>
                Mark this one instead
              </button>
            )}
          </li>
        ))}
      </ul>
    </Notice>
  );
}

function Results({ marks, request }: { marks: Marks; request: MarksRequest }) {
  if (marks.students.length === 0) return null;
  return (
    <div class="set-results">
      <section class="card stack">
        <div class="row spread">
          <h2>{counted(marks.students.length, 'student')}</h2>
          <Downloads request={request} />
        </div>
        <MarksTable marks={marks} />
      </section>
      <section class="card stack">
        <h2>Commonest mistakes</h2>
        <Mistakes marks={marks} />
      </section>
    </div>
  );
}

/** Marks what a class has handed in. */
export function Marking({ set, handIns }: { set: KeptSet; handIns: HandIns }) {
  const { files } = handIns;
  const request = { set: plainSet(set), files };
  const task = useTask(request, async (job) =>
    files.length > 0 ? slowLane.call('markSet', [request], job) : undefined,
  );
  const marks = task.value;
  const clear = {
    label: 'Clear all the hand-ins',
    detail: 'Your files stay where they are.',
    onSelect: () => handIns.replace([]),
  };
  return (
    <>
      <section class="stack set-drop" data-empty={files.length === 0}>
        <p>
          Drop the hand-ins for <strong>{titleOf(set)}</strong> anywhere here.
        </p>
        <div class="row">
          <FileButton
            multiple
            label="Choose hand-ins"
            buttonClass="primary"
            onFiles={handIns.open}
          />
          <PasteBox handIns={handIns} />
          {files.length > 0 && <Menu label="Start over" items={[clear]} />}
        </div>
      </section>
      <TaskStatus task={task} label="Marking" />
      {marks && <Remarks remarks={marks.remarks} handIns={handIns} />}
      {marks && <Results marks={marks} request={request} />}
      <small>
        The answers are marked again here, and nothing is sent anywhere. {NOT_FOR_EXAMS}
      </small>
    </>
  );
}
