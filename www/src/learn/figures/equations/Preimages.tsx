import { useLayoutEffect, useState } from 'preact/hooks';

import { planeLane } from '../../../engine/belyi';
import { Enlarge } from '../../../ui/picture';
import { TaskStatus } from '../../../ui/TaskStatus';
import { useTask } from '../../../ui/useTask';
import { counted } from '../../../ui/words';
import type { Analysed } from '../analysed';
import { Frame } from '../Drawn';
import { Planar } from './Planar';
import { Target, type Value, valueText } from './Target';

const FIRST_VALUE: Value = [0.5, 0.6];

/** A point that can be dragged in the target, and the points that β sends there. */
export function Preimages({ of }: { of: Analysed }) {
  const [value, setValue] = useState(FIRST_VALUE);
  // One value is asked for at a time, so that a drag cancels none.
  const [asked, setAsked] = useState(value);
  const request = { subject: { hypermap: of.hypermap }, value: asked };
  const task = useTask(request, async (job) => ({
    value: asked,
    points: await planeLane.call('planePreimages', [request], job),
  }));
  useLayoutEffect(() => {
    if (task.status !== 'running') setAsked(value);
  });

  const found = task.latest;
  const distinct = new Set(found?.points.map(String)).size;
  const tree = (
    <Planar of={of} thumbnail caption="The plane of x">
      <svg class="learn-preimages" viewBox="0 0 600 600" aria-hidden="true">
        {found?.points.map(([x, y], place) => (
          <circle key={place} class="learn-dot" cx={x} cy={y} r="13" />
        ))}
      </svg>
    </Planar>
  );
  const target = (
    <Frame caption="The target">
      <Target value={value} onChange={setValue} />
    </Frame>
  );
  return (
    <>
      <div class="learn-enlargeable learn-both-planes">
        <div class="learn-side-by-side learn-in-a-row">
          {tree}
          {target}
        </div>
        <Enlarge>
          <div class="learn-enlarged-planes">
            {tree}
            {target}
          </div>
        </Enlarge>
      </div>
      <p class="learn-status" role="status">
        {found ? `β(x) = ${valueText(found.value)} at ${counted(distinct, 'point')}` : '\u00a0'}
      </p>
      {task.status === 'failed' && <TaskStatus task={task} label="Solving" />}
    </>
  );
}
