import { useMemo, useState } from 'preact/hooks';

import type { MarkOutcome, Marks, StudentMarks } from '../../../engine/explore';
import { Table } from '../../../ui/Table';
import { counted } from '../../../ui/words';

const SIGNS: Record<MarkOutcome, string> = { right: '✓', wrong: '✗', unreadable: '?', blank: '–' };

function Answers({ student: { name, marks } }: { student: StudentMarks }) {
  return (
    <section class="set-answers" aria-label="One student’s answers">
      <h3>{name}</h3>
      <ol>
        {marks.map(({ outcome, answer, hint }, place) => (
          <li key={place}>
            <span class={`set-${outcome}`}>{outcome}</span> <code>{answer}</code>{' '}
            <small>{hint}</small>
          </li>
        ))}
      </ol>
    </section>
  );
}

/** Students by problems. A name opens that student's answers. */
export function MarksTable({ marks: { students, problems } }: { marks: Marks }) {
  const [chosen, setChosen] = useState<string>();
  const shown = students.find(({ name }) => name === chosen);
  const table = useMemo(() => {
    const rows = students.map(({ name, right, marks }) => [
      <button key="name" class="set-name" onClick={() => setChosen(name)}>
        {name}
      </button>,
      right,
      ...marks.map(({ outcome, answer }, place) => (
        <span key={place} class={`set-${outcome}`} role="img" aria-label={outcome} title={answer}>
          {SIGNS[outcome]}
        </span>
      )),
    ]);
    const head = ['Name', 'Right', ...problems.map((_, place) => place + 1)];
    return <Table tableClass="set-marks" label="Marks" head={head} rows={rows} textColumn={0} />;
  }, [students, problems]);
  return (
    <>
      <div
        class="scroll set-marks-box"
        tabIndex={0}
        role="region"
        aria-label="Students by problems"
      >
        {table}
      </div>
      <small>✓ right, ✗ wrong, ? could not be read, – blank. Press a name for its answers.</small>
      <div aria-live="polite">{shown && <Answers student={shown} />}</div>
    </>
  );
}

export function Mistakes({ marks: { students, problems } }: { marks: Marks }) {
  return (
    <ol class="set-mistakes">
      {problems.map(({ question, right, mistakes }, place) => (
        <li key={place}>
          {question}{' '}
          <strong>
            {right} of {students.length} right
          </strong>
          {mistakes.map(({ students, hint, example }) => (
            <p key={hint}>
              <strong>{counted(students, 'student')}</strong>, as in <code>{example}</code>: {hint}
            </p>
          ))}
        </li>
      ))}
    </ol>
  );
}
