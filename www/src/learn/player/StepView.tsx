import { Play, RotateCcw } from 'lucide-preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

import { whileSettling } from '../../ui/bringIntoView';
import type { Step } from './lesson';
import { Predict } from './Predict';
import { useStepKeys } from './useStepKeys';

interface Props {
  step: Step;
  seed: number;
  /** Goes to the next step, or the one before. */
  onLeave: (direction: 1 | -1) => void;
}

/** In one column the site's header gives up its room to the lesson. */
function showStart(heading: HTMLElement | null): void {
  const lesson = heading?.closest('.learn-lesson');
  const isOneColumn = lesson && getComputedStyle(lesson).display === 'flex';
  heading?.closest('.learn-body')?.scrollTo(0, 0);
  scrollTo(0, isOneColumn ? scrollY + lesson.getBoundingClientRect().top - 6 : 0);
}

/** One step. The forward key reveals the answer, then makes each move, and only then leaves. */
export function StepView({ step, seed, onLeave }: Props) {
  const { title, text, figure, prediction, moves = [] } = step;
  const [guess, setGuess] = useState<string>();
  const [move, setMove] = useState(0);
  const heading = useRef<HTMLHeadingElement>(null);
  const response = useRef<HTMLDivElement>(null);
  const revealed = !prediction || guess !== undefined;
  const nextMove = moves[move];

  useLayoutEffect(() => {
    // Embedded in a course page, it must not take the keyboard from that page.
    if (document.hasFocus()) heading.current?.focus({ preventScroll: true });
    showStart(heading.current);
  }, []);
  useLayoutEffect(() => {
    if (guess === undefined) return;
    // The figure may change its height as it is revealed.
    const parts = [response.current, response.current?.previousElementSibling];
    return whileSettling(parts, () => response.current?.scrollIntoView({ block: 'nearest' }));
  }, [guess]);
  useStepKeys((direction) => {
    if (direction > 0 && !revealed) setGuess('');
    else if (direction > 0 ? nextMove : move > 0) setMove(move + direction);
    else onLeave(direction);
  });

  return (
    <section class="learn-step">
      <div class="learn-prose">
        <h2 ref={heading} tabIndex={-1}>
          {title}
        </h2>
        {text}
      </div>
      <div class="card stack learn-figure">{figure({ revealed, move, seed })}</div>
      <div ref={response} class="learn-response">
        {prediction && <Predict prediction={prediction} guess={guess} onGuess={setGuess} />}
        {revealed && moves.length > 0 && (
          <button
            class={`button learn-move ${nextMove ? 'primary' : ''}`}
            onClick={() => setMove(nextMove ? move + 1 : 0)}
          >
            {nextMove ? <Play aria-hidden="true" /> : <RotateCcw aria-hidden="true" />}
            {nextMove ?? 'Start again'}
          </button>
        )}
      </div>
    </section>
  );
}
