import { ArrowRight, Check, Presentation, Printer, Send, TriangleAlert } from 'lucide-preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

import { quickLane } from '../../../engine/explore';
import { updateParams } from '../../../state/route';
import { titleOf } from '../../../state/sets';
import { LinkProblems, Notice } from '../../../ui/Notice';
import { ProblemView, type Work } from '../../exercises/ProblemView';
import { Heading } from '../../Heading';
import { given } from '../../player/lesson';
import { showFromStart } from '../../scrolling';
import { pastEnd } from '../../view';
import { StorageWarning } from '../notices';
import { Words } from '../Words';
import { attemptAt, changeDraft, draftOf } from './answers';
import { EditButton } from './EditButton';
import { HandInForm } from './HandInForm';
import { Slide } from './Slide';
import { type OpenedSet, problemsOf, type ProblemStep, type Step } from './steps';

function goTo(step: number): void {
  updateParams({ step, view: undefined });
}

function goToHandIn(): void {
  updateParams({ step: undefined, view: 'hand-in' });
}

function workOn({ set, limits }: OpenedSet, { key, content, place }: ProblemStep): Work {
  return {
    draft: () => draftOf(set.id, key),
    change: (changes) => changeDraft(set.id, key, changes),
    judge: (attempt, job) => quickLane.call('checkSetAnswer', [{ content, place, attempt }], job),
    maxLength: limits.answer,
  };
}

function StepLabel({ setId, step }: { setId: string; step: Step }) {
  if (step.type !== 'problem') {
    const Icon = step.type === 'slide' ? Presentation : TriangleAlert;
    return (
      <Icon class="set-step-icon" aria-label={step.type === 'slide' ? 'Slide' : 'No problem'} />
    );
  }
  const isSolved = draftOf(setId, step.key).verdict?.outcome === 'right';
  const isAnswered = !isSolved && attemptAt(setId, step) !== undefined;
  return (
    <>
      <span class="visually-hidden">Problem </span>
      {step.number}
      {isSolved && <Check aria-label="solved" />}
      {isAnswered && <span class="set-answered" role="img" aria-label="answered" />}
    </>
  );
}

function ShownStep({ opened, number }: { opened: OpenedSet; number: number }) {
  const { steps } = opened;
  const step = given(steps[number - 1]);
  const isLast = number === steps.length;
  const next = isLast
    ? { label: 'Finish', go: goToHandIn }
    : { label: 'Next', go: () => goTo(number + 1) };
  const words = <Words words={step.words} />;
  if (step.type === 'problem') {
    return (
      <ProblemView
        kind={step.kind}
        problem={step.problem}
        number={step.number}
        work={workOn(opened, step)}
        next={next}
        preface={words}
      />
    );
  }
  return (
    <section class="stack">
      {words}
      {step.type === 'slide' ? (
        <Slide view={step.view} />
      ) : (
        <Notice tone="warning">This item cannot be asked, so leave it out. {step.reason}</Notice>
      )}
      {(!isLast || problemsOf(steps).length > 0) && (
        <div class="row">
          <button class="button" onClick={next.go}>
            {next.label} <ArrowRight aria-hidden="true" />
          </button>
        </div>
      )}
    </section>
  );
}

interface Props {
  opened: OpenedSet;
  /** The step that the link asks for, from 1. */
  asked: number;
  isHandingIn: boolean;
}

export function StudentView({ opened, asked, isHandingIn }: Props) {
  const { set, steps } = opened;
  const number = isHandingIn ? undefined : Math.min(asked, steps.length);
  const list = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const pressed = list.current?.querySelector<HTMLElement>('[aria-pressed="true"]');
    if (pressed) list.current?.scrollTo(0, pressed.offsetTop - pressed.offsetHeight);
    showFromStart(list.current, list.current?.nextElementSibling);
  }, [number]);
  return (
    <>
      <div class="row spread learn-exercise-head set-page">
        <Heading title={titleOf(set)} />
        <div class="row">
          <button
            class="button small"
            onClick={() => updateParams({ sheet: 'problems', step: undefined, view: undefined })}
          >
            <Printer aria-hidden="true" /> Worksheet
          </button>
          <EditButton set={set} />
        </div>
      </div>
      <LinkProblems problems={pastEnd('step', asked, steps.length)} />
      <StorageWarning advice="Hand in before you do." />
      <nav ref={list} class="row learn-problem-list set-steps" aria-label="Problems">
        {steps.map((step, place) => (
          <button
            key={place}
            class="button small learn-problem-button"
            aria-pressed={place + 1 === number}
            onClick={() => goTo(place + 1)}
          >
            <StepLabel setId={set.id} step={step} />
          </button>
        ))}
        {problemsOf(steps).length > 0 && (
          <button class="button small" aria-pressed={isHandingIn} onClick={goToHandIn}>
            <Send aria-hidden="true" /> Hand in
          </button>
        )}
      </nav>
      <div class="set-page">
        {number === undefined ? (
          <HandInForm opened={opened} />
        ) : (
          <ShownStep key={number} opened={opened} number={number} />
        )}
      </div>
    </>
  );
}
