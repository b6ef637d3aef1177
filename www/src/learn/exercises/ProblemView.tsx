import { ArrowRight } from 'lucide-preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

import {
  type Attempt,
  type Exercise,
  type Hypermap,
  type Problem,
  quickLane,
} from '../../engine/explore';
import { inspectLink } from '../../state/links';
import { Editor } from '../../ui/editor/Editor';
import { Notice } from '../../ui/Notice';
import { TaskStatus } from '../../ui/TaskStatus';
import { useAction } from '../../ui/useAction';
import { absorbSecondTap } from '../absorbSecondTap';
import { problemKey, progress, record } from '../progress';
import { AnswerForm } from './AnswerForm';
import { changeDraft, draftOf } from './drafts';
import { Given, InWords } from './Given';
import { EXERCISES } from './kinds';

const ONE_DART: Hypermap = { R: [1], L: [1] };
const OUTCOMES = {
  right: { tone: 'success', opening: 'Right.' },
  wrong: { tone: 'warning', opening: 'Not yet.' },
  unreadable: { tone: 'info', opening: 'That could not be read.' },
} as const;
const NO_TICK = 'It earns no tick, because you saw the solution first. Try another problem.';

interface Props {
  exercise: Exercise;
  problem: Problem;
  /** From 1. */
  number: number;
  next: { label: string; go: () => void };
}

export function ProblemView({ exercise, problem, number, next }: Props) {
  const { answer, reminder } = EXERCISES[exercise.kind];
  const key = problemKey(exercise, number);
  const { written = [], built = ONE_DART, verdict, missed = false, told = false } = draftOf(key);
  const checking = useAction();
  const heading = useRef<HTMLHeadingElement>(null);
  const solved = verdict?.outcome === 'right';
  const isOver = solved || told;
  const isTicked = progress.value.solved.includes(key);
  const lacksTick = solved && told && !isTicked;
  const showsSolution = told && !solved;
  const shown = answer === 'editor' && !showsSolution ? built : problem.hypermaps[0];
  useLayoutEffect(() => {
    // The button that led here has gone.
    if (document.hasFocus() && document.activeElement === document.body) {
      heading.current?.focus({ preventScroll: true });
    }
  }, []);

  const outcome = useRef<HTMLDivElement>(null);
  const seen = useRef({ verdict, told });
  useLayoutEffect(() => {
    const isNewVerdict = verdict !== undefined && verdict !== seen.current.verdict;
    const isNewSolution = told && !seen.current.told;
    seen.current = { verdict, told };
    if (isNewVerdict || isNewSolution) outcome.current?.scrollIntoView({ block: 'nearest' });
  }, [verdict, told]);

  function check(attempt: Attempt): void {
    changeDraft(key, { verdict: undefined });
    const asked = draftOf(key);
    checking.start(async (job) => {
      const request = { exercise, place: number - 1, attempt };
      const result = await quickLane.call('checkExercise', [request], job);
      if (result.outcome === 'right' && !told) record('solved', key);
      // A verdict never stands beside an answer that has changed since.
      if (draftOf(key) !== asked) return;
      changeDraft(key, { verdict: result, missed: missed || result.outcome === 'wrong' });
    });
  }

  function showSolution(): void {
    changeDraft(key, { told: true, verdict: undefined });
  }

  const submit = (label: string, attempt: Attempt) => (
    <button key={label} class="button primary" onClick={() => check(attempt)}>
      {label}
    </button>
  );

  /** An answer scrolls the page, and the next problem replaces this one. */
  function guardPress(event: MouseEvent): void {
    const { target } = event;
    if (target instanceof Element && target.closest('.primary, .learn-outcome button')) {
      absorbSecondTap(event);
    }
  }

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
          <Editor
            hypermap={built}
            onChange={(edited) => changeDraft(key, { built: edited, verdict: undefined })}
          />
        ) : (
          <Given problem={problem} solved={isOver} />
        )}
        <InWords problem={problem} />
      </div>
      <div class="stack learn-reply" onClick={guardPress}>
        {typeof answer === 'object' && (
          <AnswerForm
            {...answer}
            written={written}
            // A hint stays in sight while the answer is mended.
            onEdit={(texts) =>
              changeDraft(key, { written: texts, verdict: solved ? undefined : verdict })
            }
            onSubmit={(text) => check({ text })}
          />
        )}
        {answer === 'editor' && <div class="row learn-choices">{submit('Check', { built })}</div>}
        {answer === 'choice' && (
          <div class="row learn-choices">
            {submit('Yes', { text: ['yes'] })}
            {submit('No', { text: ['no'] })}
          </div>
        )}
        <div class="stack" aria-live="polite">
          {verdict && (
            <Notice tone={OUTCOMES[verdict.outcome].tone}>
              <strong>{OUTCOMES[verdict.outcome].opening}</strong>{' '}
              {lacksTick ? NO_TICK : verdict.message}
            </Notice>
          )}
          {showsSolution && <Notice>{problem.solution}</Notice>}
        </div>
        <TaskStatus task={checking.task} label="Checking" />
        <div ref={outcome} class="row learn-outcome">
          {(isOver || missed) && (
            <button class="button" onClick={isOver ? next.go : showSolution}>
              {isOver ? next.label : 'Show the solution'}
              {isOver && <ArrowRight aria-hidden="true" />}
            </button>
          )}
          {missed && !isOver && !isTicked && <small>It then earns no tick.</small>}
          {isOver && shown && <a href={inspectLink(shown)}>Inspect it</a>}
        </div>
      </div>
    </section>
  );
}
