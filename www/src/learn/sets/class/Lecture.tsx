import './lecture.css';

import { ArrowLeft, ArrowRight, X } from 'lucide-preact';
import { useRef, useState } from 'preact/hooks';

import { href, route, updateParams } from '../../../state/route';
import { titleOf } from '../../../state/sets';
import { LinkProblems, Notice } from '../../../ui/Notice';
import { Given } from '../../exercises/Given';
import { given } from '../../player/lesson';
import { stepOfKey, useStepKeys } from '../../player/useStepKeys';
import { pastEnd } from '../../view';
import { Words } from '../Words';
import { ownEditorLink } from './EditButton';
import { Slide } from './Slide';
import type { OpenedSet, ProblemStep } from './steps';

type Leave = (direction: 1 | -1) => void;

/** The forward key reveals the solution, and then leaves. */
function LectureProblem({ step, onLeave }: { step: ProblemStep; onLeave: Leave }) {
  const { problem, kind, words, number } = step;
  const [isRevealed, setRevealed] = useState(false);
  useStepKeys((direction) => {
    if (direction > 0 && !isRevealed) setRevealed(true);
    else onLeave(direction);
  });
  const isSubjectShown = problem.hypermaps.length > 0 && (isRevealed || kind.answer !== 'editor');
  return (
    <section class="set-lecture-problem">
      <div class="stack">
        <h2>Problem {number}</h2>
        <Words words={words} />
        <p>{problem.question}</p>
        <div aria-live="polite">
          {isRevealed ? (
            <Notice tone="success">{problem.solution}</Notice>
          ) : (
            <button class="button" onClick={() => setRevealed(true)}>
              Show the solution
            </button>
          )}
        </div>
      </div>
      {isSubjectShown && <Given problem={problem} solved={isRevealed} />}
    </section>
  );
}

/** Whether a lesson in the frame used the forward key to reveal or move something within its step. */
function isTakenBy(frame: Window): boolean {
  const before = frame.location.hash;
  const forward = new KeyboardEvent('keydown', { key: 'PageDown', cancelable: true });
  const isTaken = !frame.dispatchEvent(forward);
  return isTaken && frame.location.hash === before;
}

function LectureSlide(props: { view: string; words: string | undefined; onLeave: Leave }) {
  const frame = useRef<HTMLIFrameElement>(null);
  function onStep(direction: 1 | -1): void {
    const inside = frame.current?.contentWindow;
    if (direction < 0 || !inside || !isTakenBy(inside)) props.onLeave(direction);
  }
  useStepKeys(onStep);

  /** After a click on the slide, the clicker's keys arrive in the frame. */
  function takeKeys(inside: Window): void {
    function listen(event: KeyboardEvent): void {
      const isOwnArrow = event.defaultPrevented && event.key.startsWith('Arrow');
      const direction = event.isTrusted && !isOwnArrow ? stepOfKey(event) : undefined;
      if (!direction) return;
      event.preventDefault();
      event.stopPropagation();
      onStep(direction);
    }
    inside.document.addEventListener('keydown', listen);
  }

  return (
    <>
      <Words words={props.words} />
      <Slide view={props.view} projected frameRef={frame} onLoad={takeKeys} />
    </>
  );
}

function LectureMisfit({ reason, onLeave }: { reason: string; onLeave: Leave }) {
  useStepKeys(onLeave);
  return <Notice tone="warning">This item cannot be shown. {reason}</Notice>;
}

/** A set as the running order of a lecture, one screen at a time. */
export function Lecture({ opened: { set, steps }, asked }: { opened: OpenedSet; asked: number }) {
  const number = Math.min(asked, steps.length);
  const step = given(steps[number - 1]);
  const whole = useRef<HTMLDivElement>(null);
  const classLink = href('learn', { set: route.value.params.get('set') ?? '' });

  function leave(direction: 1 | -1): void {
    const next = number + direction;
    if (next < 1 || next > steps.length) return;
    // A frame that goes would take the keyboard with it.
    if (document.activeElement instanceof HTMLIFrameElement) whole.current?.focus();
    updateParams({ step: next });
  }

  return (
    <div ref={whole} class="set-lecture" tabIndex={-1}>
      <LinkProblems problems={pastEnd('step', asked, steps.length)} />
      <div key={number} class="set-stage">
        {step.type === 'problem' && <LectureProblem step={step} onLeave={leave} />}
        {step.type === 'slide' && <LectureSlide {...step} onLeave={leave} />}
        {step.type === 'misfit' && <LectureMisfit {...step} onLeave={leave} />}
      </div>
      <nav aria-label="Steps">
        <a class="button small" href={ownEditorLink(set) ?? classLink} aria-label="End the lecture">
          <X aria-hidden="true" />
        </a>
        <h1>{titleOf(set)}</h1>
        <span>
          {number} of {steps.length}
        </span>
        <button class="button small" aria-disabled={number === 1} onClick={() => leave(-1)}>
          <ArrowLeft aria-hidden="true" /> Back
        </button>
        <button
          class="button small primary"
          aria-disabled={number === steps.length}
          onClick={() => leave(1)}
        >
          Next <ArrowRight aria-hidden="true" />
        </button>
      </nav>
    </div>
  );
}
