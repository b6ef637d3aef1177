import { ArrowRight } from 'lucide-preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

import {
  type Attempt,
  type Exercise,
  type Hypermap,
  type Problem,
  quickLane,
  type Verdict,
} from '../../engine/explore';
import { inspectLink } from '../../state/links';
import { Editor } from '../../ui/editor/Editor';
import { Notice } from '../../ui/Notice';
import { TaskStatus } from '../../ui/TaskStatus';
import { useAction } from '../../ui/useAction';
import { problemKey, record } from '../progress';
import { AnswerForm } from './AnswerForm';
import { Given, InWords } from './Given';
import { EXERCISES } from './kinds';

const ONE_DART: Hypermap = { R: [1], L: [1] };
const OUTCOMES = {
  right: { tone: 'success', opening: 'Right.' },
  wrong: { tone: 'warning', opening: 'Not yet.' },
  unreadable: { tone: 'info', opening: 'That could not be read.' },
} as const;

interface Props {
  exercise: Exercise;
  problem: Problem;
  /** From 1. */
  number: number;
  next: { label: string; go: () => void };
}

export function ProblemView({ exercise, problem, number, next }: Props) {
  const { answer, reminder } = EXERCISES[exercise.kind];
  const [verdict, setVerdict] = useState<Verdict>();
  const [missed, setMissed] = useState(false);
  const [told, setTold] = useState(false);
  const [built, setBuilt] = useState(ONE_DART);
  const checking = useAction();
  const heading = useRef<HTMLHeadingElement>(null);
  const solved = verdict?.outcome === 'right';
  const shown = answer === 'editor' && !told ? built : problem.hypermaps[0];
  useLayoutEffect(() => {
    // The button that led here has gone.
    if (document.hasFocus() && document.activeElement === document.body) heading.current?.focus();
  }, []);

  const outcome = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (verdict ?? told) outcome.current?.scrollIntoView({ block: 'nearest' });
  }, [verdict, told]);

  function check(attempt: Attempt): void {
    setVerdict(undefined);
    checking.start(async (job) => {
      const request = { exercise, place: number - 1, attempt };
      const result = await quickLane.call('checkExercise', [request], job);
      setVerdict(result);
      if (result.outcome === 'wrong') setMissed(true);
      if (result.outcome === 'right' && !told) record('solved', problemKey(exercise, number));
    });
  }

  function edit(hypermap: Hypermap): void {
    setBuilt(hypermap);
    setVerdict(undefined);
  }

  const submit = (label: string, attempt: Attempt) => (
    <button key={label} class="button primary" onClick={() => check(attempt)}>
      {label}
    </button>
  );

  return (
    <section class="card learn-problem">
      <div class="stack">
        <h2 ref={heading} tabIndex={-1}>
          Problem {number}
        </h2>
        <p class="learn-question">{problem.question}</p>
        <small>{reminder}</small>
      </div>
      <div class="stack learn-subject">
        {answer === 'editor' ? (
          <Editor hypermap={built} onChange={edit} />
        ) : (
          <Given problem={problem} solved={solved || told} />
        )}
        <InWords problem={problem} />
      </div>
      <div class="stack">
        {typeof answer === 'object' ? (
          <AnswerForm
            {...answer}
            onEdit={() => solved && setVerdict(undefined)}
            onSubmit={(text) => check({ text })}
          />
        ) : (
          <div class="row learn-choices">
            {answer === 'editor'
              ? submit('Check', { built })
              : [submit('Yes', { text: ['yes'] }), submit('No', { text: ['no'] })]}
          </div>
        )}
        <div class="stack" aria-live="polite">
          {verdict && (
            <Notice tone={OUTCOMES[verdict.outcome].tone}>
              <strong>{OUTCOMES[verdict.outcome].opening}</strong> {verdict.message}
            </Notice>
          )}
          {told && !solved && <Notice>{problem.solution}</Notice>}
        </div>
        <TaskStatus task={checking.task} label="Checking" />
        <div ref={outcome} class="row learn-outcome">
          {missed && !solved && (
            <button class="button" aria-disabled={told} onClick={() => setTold(true)}>
              Show the solution
            </button>
          )}
          {(solved || told) && (
            <button class="button" onClick={next.go}>
              {next.label} <ArrowRight aria-hidden="true" />
            </button>
          )}
          {(solved || told) && shown && <a href={inspectLink(shown)}>Inspect it</a>}
        </div>
      </div>
    </section>
  );
}
