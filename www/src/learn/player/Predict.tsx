import { Check, X } from 'lucide-preact';
import { useId } from 'preact/hooks';

import { Notice } from '../../ui/Notice';
import { absorbSecondTap } from '../absorbSecondTap';
import type { Prediction } from './lesson';

interface Props {
  prediction: Prediction;
  /** Undefined until the answer is revealed, and empty if that was done without a guess. */
  guess: string | undefined;
  onGuess: (guess: string) => void;
}

function verdict(guess: string, answer: string): string {
  if (guess === answer) return 'Right.';
  return guess === '' ? `Answer: ${answer}.` : `Not quite. Answer: ${answer}.`;
}

/** A question to answer before the figure shows what happens. */
export function Predict({ prediction, guess, onGuess }: Props) {
  const { question, options, answer, why } = prediction;
  const id = useId();
  const revealed = guess !== undefined;

  function choose(option: string, event: MouseEvent): void {
    if (revealed) return;
    absorbSecondTap(event);
    onGuess(option);
  }

  return (
    <div class="learn-predict" role="group" aria-labelledby={id}>
      <p id={id}>
        <strong class="learn-tag">Predict</strong> {question}
      </p>
      <div class="row">
        {options.map((option) => (
          <button
            key={option}
            class={`button learn-option ${revealed && option === answer ? 'learn-right' : ''}`}
            aria-disabled={revealed}
            onClick={(event) => choose(option, event)}
          >
            {revealed && option === answer && <Check aria-hidden="true" />}
            {option === guess && option !== answer && <X aria-hidden="true" />}
            {option}
          </button>
        ))}
      </div>
      <div aria-live="polite">
        {revealed && (
          <Notice tone={guess === answer ? 'success' : 'info'}>
            <strong>{verdict(guess, answer)}</strong> {why}
          </Notice>
        )}
      </div>
    </div>
  );
}
