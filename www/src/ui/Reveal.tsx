import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

import { isOn } from '../state/route';

interface Props {
  /** What is hidden, such as "the genus". */
  what: string;
  /** Names the question. When it changes, the answer is hidden again. */
  question: string;
  children: ComponentChildren;
}

/** An answer that "Hide answers" covers until it is pressed, so that a class can guess first. */
export function Reveal({ what, question, children }: Props) {
  const [revealed, setRevealed] = useState<string>();
  const answer = useRef<HTMLSpanElement>(null);
  const hiding = isOn('hide');
  useLayoutEffect(() => answer.current?.focus(), [revealed]);
  useLayoutEffect(() => setRevealed(undefined), [hiding]);
  if (!hiding) return <>{children}</>;
  if (revealed === question) {
    return (
      <span ref={answer} tabIndex={-1}>
        {children}
      </span>
    );
  }
  return (
    <button class="reveal" aria-label={`Reveal ${what}`} onClick={() => setRevealed(question)}>
      ?
    </button>
  );
}
