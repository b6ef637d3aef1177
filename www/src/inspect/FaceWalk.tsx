import { ArrowLeft, ArrowRight, Footprints, X } from 'lucide-preact';
import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

import { cycleOf, cycleText, dartName } from '../ui/cycles';
import { counted } from '../ui/words';
import type { Inspected } from './inspected';

/** The darts that a walk of so many steps has left, from `start` round its face. */
export function walkedDarts({ cycles }: Inspected, start: number, steps: number): number[] {
  const face = cycleOf(cycles, 'face', start);
  const first = face.indexOf(start);
  return [...face.slice(first), ...face.slice(0, first)].slice(0, steps);
}

interface Props {
  inspected: Inspected;
  /** The dart that the walk starts from, or would. */
  start: number;
  /** None while there is no walk. */
  steps: number;
  onSteps: (steps: number) => void;
  /** What each step keeps in sight. */
  picture: RefObject<HTMLElement | null>;
}

function Narration({ inspected, start, steps }: Omit<Props, 'onSteps' | 'picture'>) {
  const { hypermap, cycles, names } = inspected;
  const from = walkedDarts(inspected, start, steps).at(-1) ?? start;
  const via = hypermap.L[from - 1] ?? from;
  const to = hypermap.R[via - 1] ?? via;
  const name = (dart: number) => <strong>{dartName(dart, names)}</strong>;
  const face = cycleText(cycleOf(cycles, 'face', start), names);
  return (
    <>
      Step {steps}: L takes {name(from)} to {name(via)}, then R takes {name(via)} to {name(to)}.
      {to === start && ` Back at the start after ${counted(steps, 'step')}: the face is ${face}.`}
    </>
  );
}

/** Steps round a face, by L and then R. */
export function FaceWalk({ inspected, start, steps, onSteps, picture }: Props) {
  const degree = cycleOf(inspected.cycles, 'face', start).length;
  const isWalking = steps > 0;
  const whole = useRef<HTMLDivElement>(null);
  // Steps that come from a link move nothing.
  const wasPressed = useRef(false);
  function goTo(next: number): void {
    wasPressed.current = next !== steps;
    onSteps(next);
  }
  useLayoutEffect(() => {
    if (!wasPressed.current) return;
    wasPressed.current = false;
    whole.current?.scrollIntoView({ block: 'nearest' });
    picture.current?.scrollIntoView({ block: 'nearest' });
  }, [steps]);

  return (
    <div ref={whole} class="stack inspect-walk">
      <div class="row">
        <button class="button small" onClick={() => goTo((steps % degree) + 1)}>
          {isWalking ? <ArrowRight aria-hidden="true" /> : <Footprints aria-hidden="true" />}
          {!isWalking && `Walk the face from dart ${dartName(start, inspected.names)}`}
          {isWalking && (steps < degree ? 'Next step' : 'Walk again')}
        </button>
        {isWalking && (
          <>
            <button
              class="button small"
              aria-disabled={steps === 1}
              onClick={() => goTo(Math.max(1, steps - 1))}
            >
              <ArrowLeft aria-hidden="true" />
              Back
            </button>
            <button
              class="button small quiet"
              onClick={({ currentTarget }) => {
                currentTarget.parentElement?.querySelector('button')?.focus();
                onSteps(0);
              }}
            >
              <X aria-hidden="true" />
              Stop
            </button>
          </>
        )}
      </div>
      <p role="status">
        {isWalking && <Narration inspected={inspected} start={start} steps={steps} />}
      </p>
    </div>
  );
}
