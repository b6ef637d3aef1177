import { useState } from 'preact/hooks';

import { Drawn } from './Drawn';
import { after, type Analysed } from './analysed';

const LETTERS = { R: 'vertex', L: 'hyperedge' } as const;
/** Earlier steps are left out of the trail. */
const TRAIL = 6;

/** Moves from the root by R and L, and tells when the word so far has come back to it. */
export function Words({ of }: { of: Analysed }) {
  const [steps, setSteps] = useState<{ letter: string; dart: number }[]>([]);
  const at = steps.at(-1)?.dart ?? 1;
  const word = steps.slice(-TRAIL).map(({ letter }) => letter);
  const verdict = at === 1 ? 'back at the root, so in the subgroup' : `at dart ${at}`;
  return (
    <>
      <Drawn
        of={of}
        rooted
        tints={false}
        highlight={at === 1 ? [] : { darts: [at], tone: 'secondary' }}
      />
      <p class="learn-status" role="status">
        {steps.length === 0
          ? 'At the root, dart 1.'
          : `${steps.length > TRAIL ? '… ' : ''}${word.join(', ')}: ${verdict}.`}
      </p>
      <div class="row learn-controls">
        {Object.entries(LETTERS).map(([letter, kind]) => (
          <button
            key={letter}
            class="button small"
            onClick={() => setSteps([...steps, { letter, dart: after(of, kind, at) }])}
          >
            Apply {letter}
          </button>
        ))}
        <button class="button small" onClick={() => setSteps([])}>
          Clear
        </button>
      </div>
    </>
  );
}
