import { useRef, useState } from 'preact/hooks';

import { type Hypermap, type Likeness, quickLane, type Subject } from '../../../engine/explore';
import { type Job, Refusal } from '../../../engine/protocol';
import { TaskStatus } from '../../../ui/TaskStatus';
import { useAction } from '../../../ui/useAction';
import { newSeed } from '../../view';

const LIKENESSES: [Likeness, string][] = [
  ['copy', 'A renumbered copy'],
  ['mirror', 'Its mirror image'],
  ['lookalike', 'A lookalike'],
];

/** A text that the reader is unsure of is refused, since the editor has no room to show how it was read. */
async function readSubject(text: string, job: Job): Promise<Subject> {
  const { reading, error } = await quickLane.call('readHypermap', [{ text }], job);
  if (!reading) throw new Refusal(error?.message);
  if (reading.warnings.length > 0) throw new Refusal(reading.warnings.join(' '));
  const { hypermap, names } = reading;
  const areNumbers = names.every((name, place) => name === String(place + 1));
  return { hypermap, names: areNumbers ? [] : names };
}

interface Props {
  hypermap: Hypermap;
  onChoose: (other: Subject) => void;
}

/** Chooses B for the question whether A and B are isomorphic. */
export function OtherHypermap({ hypermap, onChoose }: Props) {
  const { task, start } = useAction();
  const [text, setText] = useState('');
  // The item may change while B is being made.
  const choose = useRef(onChoose);
  choose.current = onChoose;

  function make(likeness: Likeness): void {
    const request = { hypermap, likeness, seed: newSeed(0) };
    start(async (job) => {
      const other = await quickLane.call('choosePartner', [request], job);
      choose.current(other);
    });
  }
  function read(event: SubmitEvent): void {
    event.preventDefault();
    start(async (job) => {
      const other = await readSubject(text, job);
      choose.current(other);
    });
  }

  return (
    <>
      <form class="row set-other" onSubmit={read}>
        <span>B:</span>
        {LIKENESSES.map(([likeness, label]) => (
          <button key={likeness} type="button" class="button small" onClick={() => make(likeness)}>
            {label}
          </button>
        ))}
        <span class="row">
          <input
            aria-label="R and L of B"
            placeholder="or its R and L"
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
          />
          <button class="button small" disabled={text.trim() === ''}>
            Use as B
          </button>
        </span>
      </form>
      <TaskStatus task={task} label="Making B" />
    </>
  );
}
