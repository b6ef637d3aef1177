import { Play, RotateCcw } from 'lucide-preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

import { whileSettling } from '../../ui/bringIntoView';
import { showFromStart, stopAtEnd } from '../scrolling';
import type { Step } from './lesson';
import { Predict } from './Predict';
import { useStepKeys } from './useStepKeys';

interface Props {
  step: Step;
  seed: number;
  /** Goes to the next step, or the one before. */
  onLeave: (direction: 1 | -1) => void;
}

/** One step. The forward key reveals the answer, then makes each move, and only then leaves. */
export function StepView({ step, seed, onLeave }: Props) {
  const { title, text, figure, prediction, moves = [] } = step;
  const [guess, setGuess] = useState<string>();
  const [move, setMove] = useState(0);
  const heading = useRef<HTMLHeadingElement>(null);
  const response = useRef<HTMLDivElement>(null);
  const card = useRef<HTMLDivElement>(null);
  const mover = useRef<HTMLButtonElement>(null);
  const revealed = !prediction || guess !== undefined;
  const nextMove = moves[move];
  const isUntouched = guess === undefined && move === 0;

  useLayoutEffect(() => {
    // Embedded in a course page, it must not take the keyboard from that page.
    if (document.hasFocus()) heading.current?.focus({ preventScroll: true });
    showFromStart(heading.current?.closest('.learn-lesson'));
  }, []);
  useLayoutEffect(() => {
    if (isUntouched) return;
    const wanted = move === 0 ? [response.current] : [card.current, mover.current];
    // The figure may change its height as it is revealed or moved.
    return whileSettling([card.current, response.current], () => {
      stopAtEnd(card.current?.closest('.learn-lesson'));
      for (const part of wanted) part?.scrollIntoView({ block: 'nearest' });
    });
  }, [guess, move]);
  useStepKeys((direction) => {
    const canMove = direction > 0 ? move < moves.length : move > 0;
    if (direction > 0 && !revealed) setGuess('');
    else if (canMove) setMove(move + direction);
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
      <div ref={card} class="card stack learn-figure">
        {figure({ revealed, move, seed })}
      </div>
      <div ref={response} class={`learn-response ${isUntouched ? 'learn-waiting' : ''}`}>
        {prediction && <Predict prediction={prediction} guess={guess} onGuess={setGuess} />}
        {revealed && moves.length > 0 && (
          <button
            ref={mover}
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
