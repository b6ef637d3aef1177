import { Download, GraduationCap, KeyRound, Presentation, Printer } from 'lucide-preact';
import { useMemo } from 'preact/hooks';

import { quickLane, type SetTexts } from '../../../engine/explore';
import type { Params } from '../../../state/route';
import { saveFile } from '../../../state/saveFile';
import { type KeptSet, plainSet } from '../../../state/sets';
import { CopyButton } from '../../../ui/CopyButton';
import { Notice } from '../../../ui/Notice';
import { Popover } from '../../../ui/Popover';
import { fitsQrCode, LocalAddressNote, QrCode } from '../../../ui/QrCode';
import { TaskStatus } from '../../../ui/TaskStatus';
import { useTask } from '../../../ui/useTask';
import { counted } from '../../../ui/words';
import { learnLink } from '../../view';
import { fileStem } from '../files';
import { NOT_FOR_EXAMS } from '../notices';

/** A large QR code takes long enough to make that it waits for a pause in the typing. */
const TYPING_PAUSE_MS = 120;

const USES: [label: string, Icon: typeof Printer, Params][] = [
  ['Try as a student', GraduationCap, {}],
  ['Lecture', Presentation, { view: 'lecture', projector: 1 }],
  ['Worksheet', Printer, { sheet: 'problems' }],
  ['Answer key', KeyRound, { sheet: 'answers' }],
];

function ClassCode({ link }: { link: string }) {
  const code = useMemo(
    () => fitsQrCode(link) && <QrCode link={link} label="QR code of the class link" />,
    [link],
  );
  if (!code) {
    return (
      <Notice>
        This set is too long for a QR code. Copy its link, or save it as a file and hand that out.
        Students open the file on the Learn page.
      </Notice>
    );
  }
  const trigger = (
    <>
      {code}
      <small>Press to enlarge</small>
    </>
  );
  return (
    <Popover trigger={trigger} triggerClass="set-code" panelClass="set-large-code">
      {() => <QrCode link={link} label="Large QR code" />}
    </Popover>
  );
}

function Ways({ title, texts }: { title: string; texts: SetTexts }) {
  const { packed, file } = texts;
  const hash = learnLink({ set: packed, projector: undefined, hide: undefined, embed: undefined });
  const link = new URL(hash, location.href).href;
  return (
    <>
      <div class="set-uses">
        <CopyButton text={link} label="Copy class link" />
        <button class="button small" onClick={() => saveFile(`${fileStem(title)}.set.json`, file)}>
          <Download aria-hidden="true" /> Save as a file
        </button>
        {USES.map(([label, Icon, params]) => (
          <a key={label} class="button small" href={learnLink({ set: packed, ...params })}>
            <Icon aria-hidden="true" /> {label}
          </a>
        ))}
      </div>
      <ClassCode link={link} />
    </>
  );
}

/** `misfits` is the number of items whose questions cannot be asked. */
export function HandOut({ set, misfits }: { set: KeptSet; misfits: number }) {
  const plain = plainSet(set);
  const task = useTask(plain, async (job) => {
    await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
    return quickLane.call('writeSet', [plain], job);
  });
  const isWriting = task.status === 'running';
  // The last texts hold the panel still, but nothing out of date can be copied or saved.
  const texts = isWriting ? task.latest : task.value;
  return (
    <section class="card stack set-hand-out">
      <h2>Hand out</h2>
      {misfits > 0 && (
        <Notice tone="warning">
          Students cannot answer {counted(misfits, 'question')} as the set stands. Each has its
          reason in the list.
        </Notice>
      )}
      {texts ? (
        <div class="stack" inert={isWriting} aria-busy={isWriting}>
          <Ways title={set.title} texts={texts} />
        </div>
      ) : (
        <TaskStatus task={task} label="Writing the link" />
      )}
      <small>
        {NOT_FOR_EXAMS} The link holds the set as it is now, so copy it again after a change.
      </small>
      <LocalAddressNote />
    </section>
  );
}
