import { useEffect } from 'preact/hooks';

import { slowLane } from '../engine/explore';
import { updateParams } from '../state/route';
import { cycleText, dartName } from '../ui/cycles';
import { Slider } from '../ui/slider/Slider';
import { TaskStatus } from '../ui/TaskStatus';
import { useTask } from '../ui/useTask';
import type { Inspected } from './inspected';

interface Props {
  inspected: Inspected;
  /** Which of them to show, from 1. */
  asked: number;
  /** Told the darts that the picture should mark. */
  onMark: (darts: number[]) => void;
}

/** The automorphisms, one at a time. The first is the identity. */
export function Symmetries({ inspected: { id, hypermap, names, facts }, asked, onMark }: Props) {
  const number = Math.min(asked, facts.automorphisms);
  const task = useTask([id, number], (job) =>
    slowLane.call('hypermapAutomorphism', [{ hypermap, index: number - 1 }], job),
  );
  const cycles = task.value?.cycles;
  // An automorphism moves every dart or none, so all its cycles are equally long.
  const orbit = cycles?.[0] ?? [];
  useEffect(() => {
    onMark(orbit.length > 1 ? orbit : []);
    return () => onMark([]);
  }, [cycles]);

  if (facts.automorphisms === 1) return <p>The identity is the only automorphism.</p>;
  return (
    <>
      <Slider
        label="Automorphism"
        min={1}
        max={facts.automorphisms}
        value={number}
        onChange={(automorphism) =>
          updateParams({ automorphism }, { gesture: 'automorphism', replace: true })
        }
      />
      <code class="scroll inspect-long" tabIndex={0} role="region" aria-label="Its cycles">
        {cycles?.map((cycle) => cycleText(cycle, names, Infinity)).join('') ?? '…'}
      </code>
      <small>
        {orbit.length === 1 && 'This one is the identity.'}
        {orbit.length > 1 &&
          `It has order ${orbit.length}. The picture marks the darts that its powers take dart ${dartName(1, names)} to.`}
      </small>
      <TaskStatus task={task} label="Finding it" />
    </>
  );
}
