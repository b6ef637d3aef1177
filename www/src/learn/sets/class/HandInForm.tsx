import { Download } from 'lucide-preact';

import { type Attempt, quickLane } from '../../../engine/explore';
import { saveFile } from '../../../state/saveFile';
import { titleOf } from '../../../state/sets';
import { CopyButton } from '../../../ui/CopyButton';
import { Menu } from '../../../ui/Menu';
import { TaskStatus } from '../../../ui/TaskStatus';
import { useTask } from '../../../ui/useTask';
import { counted, noun } from '../../../ui/words';
import { fileStem } from '../files';
import { attemptAt, forgetAnswers, setStudentName, studentName } from './answers';
import { type OpenedSet, problemsOf } from './steps';

/** Gives the student's name and answers as a file, or as a text to paste. */
export function HandInForm({ opened: { set, steps, limits } }: { opened: OpenedSet }) {
  const problems = problemsOf(steps);
  const answers: Record<string, Attempt> = {};
  const blanks: number[] = [];
  for (const problem of problems) {
    const attempt = attemptAt(set.id, problem);
    if (attempt) answers[problem.key] = attempt;
    else blanks.push(problem.number);
  }
  const name = studentName(set.id);
  const hasName = name.trim() !== '';
  const handIn = { set: set.id, title: titleOf(set), name, answers };
  const task = useTask(handIn, async (job) =>
    hasName ? quickLane.call('writeHandIn', [handIn], job) : undefined,
  );
  const texts = task.value;
  const forget = {
    label: 'Forget my name and answers',
    detail: 'This cannot be undone.',
    onSelect: () => forgetAnswers(set.id),
  };

  return (
    <section class="card stack set-hand-in">
      <h2>Hand in</h2>
      <p>
        You have answered {problems.length - blanks.length} of {counted(problems.length, 'problem')}
        .
        {blanks.length > 0 &&
          ` Still blank: ${noun(blanks.length, 'problem')} ${blanks.join(', ')}.`}
      </p>
      <label class="field">
        Your name
        <input
          value={name}
          maxLength={limits.title}
          autocomplete="name"
          onInput={(event) => setStudentName(set.id, event.currentTarget.value)}
        />
      </label>
      <div class="row">
        <button
          class="button primary"
          disabled={!texts}
          onClick={() => texts && saveFile(`${fileStem(set.title, name)}.hand-in.json`, texts.file)}
        >
          <Download aria-hidden="true" /> Download the file
        </button>
        {texts && <CopyButton text={texts.text} label="Copy the text" />}
        {!hasName && <small>Type your name first.</small>}
      </div>
      {hasName && (
        <textarea
          readOnly
          rows={2}
          aria-label="Text to paste"
          value={texts?.text ?? ''}
          onFocus={(event) => event.currentTarget.select()}
        />
      )}
      <TaskStatus task={task} label="Writing" />
      <p class="muted">
        Nothing is sent from here. Send the file to your lecturer, or paste the text into a message.
        Your answers stay in this browser.
      </p>
      <div class="row">
        <Menu label="Start over" items={[forget]} />
      </div>
    </section>
  );
}
