import { ArrowRight } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

import type { Attempt, Hypermap, Problem, Verdict } from '../../engine/explore';
import type { Job } from '../../engine/protocol';
import { inspectLink } from '../../state/links';
import { Editor } from '../../ui/editor/Editor';
import { Notice } from '../../ui/Notice';
import { TaskStatus } from '../../ui/TaskStatus';
import { useAction } from '../../ui/useAction';
import { absorbSecondTap } from '../absorbSecondTap';
import { AnswerForm } from './AnswerForm';
import type { Draft } from './drafts';
import { Given, InWords } from './Given';
import type { QuestionKind } from './kinds';

const ONE_DART: Hypermap = { R: [1], L: [1] };
const OUTCOMES = {
  right: { tone: 'success', opening: 'Right.' },
  wrong: { tone: 'warning', opening: 'Not yet.' },
  unreadable: { tone: 'info', opening: 'That could not be read.' },
} as const;
const NO_TICK = 'It earns no tick, because you saw the solution first. Try another problem.';

/** Where the work on a problem is kept, and what judges it. */
export interface Work {
  /** The same object for as long as it is unchanged. */
  draft: () => Draft;
  change: (changes: Draft) => void;
  judge: (attempt: Attempt, job: Job) => Promise<Verdict>;
  /** The most characters in a field. */
  maxLength: number;
  /** In practice a right answer earns a tick, and a wrong one may be followed by the solution. */
  practice?: { isTicked: boolean };
}

interface Props {
  kind: QuestionKind;
  work: Work;
  /** Stands before the question. */
  preface?: ComponentChildren;
  problem: Problem;
  /** From 1. */
  number: number;
  next: { label: string; go: () => void };
}

export function ProblemView({ kind, work, preface, problem, number, next }: Props) {
  const { answer, reminder } = kind;
  const { practice } = work;
  const { written = [], built = ONE_DART, verdict, missed = false, told = false } = work.draft();
  const checking = useAction();
  const heading = useRef<HTMLHeadingElement>(null);
  const solved = verdict?.outcome === 'right';
  const isOver = solved || told;
  const isTicked = practice?.isTicked ?? false;
  const offersSolution = practice !== undefined && missed && !isOver;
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
    work.change({ verdict: undefined, ...('text' in attempt && { written: attempt.text }) });
    const asked = work.draft();
    checking.start(async (job) => {
      const result = await work.judge(attempt, job);
      // A verdict never stands beside an answer that has changed since.
      if (work.draft() !== asked) return;
      work.change({ verdict: result, missed: missed || result.outcome === 'wrong' });
    });
  }

  function showSolution(): void {
    work.change({ told: true, verdict: undefined });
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
        {preface}
        <p class="learn-question">{problem.question}</p>
        <small>{reminder}</small>
      </div>
      <div class="stack learn-subject">
        {answer === 'editor' ? (
          <Editor
            hypermap={built}
            onChange={(edited) => work.change({ built: edited, verdict: undefined })}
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
            names={problem.names[0] ?? []}
            maxLength={work.maxLength}
            written={written}
            // A hint stays in sight while the answer is mended.
            onEdit={(texts) =>
              work.change({ written: texts, verdict: solved ? undefined : verdict })
            }
            onSubmit={(text) => check({ text })}
          />
        )}
        {answer === 'editor' && <div class="row learn-choices">{submit('Check', { built })}</div>}
        {answer === 'choice' && (
          <div class="row learn-choices">
            {submit('Yes', { text: ['yes'] })}
            {submit('No', { text: ['no'] })}
            {!practice && written[0] && <small>Your answer is {written[0]}.</small>}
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
          {(isOver || missed || !practice) && (
            <button class="button" onClick={offersSolution ? showSolution : next.go}>
              {offersSolution ? 'Show the solution' : next.label}
              {!offersSolution && <ArrowRight aria-hidden="true" />}
            </button>
          )}
          {offersSolution && !isTicked && <small>It then earns no tick.</small>}
          {isOver && shown && <a href={inspectLink(shown)}>Inspect it</a>}
        </div>
      </div>
    </section>
  );
}
