import { useState } from 'preact/hooks';

import { type BurnsideSum as Sum, gridLane } from '../../engine/counts';
import type { Job } from '../../engine/protocol';
import { BigNumber } from '../../ui/BigNumber';
import { Slider } from '../../ui/slider/Slider';
import { TaskStatus } from '../../ui/TaskStatus';
import { useTask } from '../../ui/useTask';
import { Table } from './Table';

/** Small enough for every sum to fit on a screen. */
const DARTS = { min: 3, max: 10 };

export const SUM_GENUS = 1;

export function burnsideSum(darts: number, job: Job): Promise<Sum> {
  return gridLane.call(
    'burnsideSum',
    [{ family: 'hypermaps', kind: 'sensed', genus: SUM_GENUS, size: darts }],
    job,
  );
}

/** The terms of Burnside's sum. Once it is `revealed`, the darts can be changed. */
export function BurnsideSum({ start, revealed }: { start: Sum; revealed: boolean }) {
  const [darts, setDarts] = useState(start.darts);
  const task = useTask(darts, (job) => burnsideSum(darts, job));
  const sum = task.latest ?? start;
  const rows = sum.terms.map(({ period, genus, branchIndices, quotients, epimorphisms, share }) => [
    period,
    genus,
    branchIndices.join() || 'none',
    <span>
      <BigNumber value={quotients} /> × {epimorphisms} = <BigNumber value={share} />
    </span>,
  ]);
  return (
    <>
      {revealed && <Slider label="Darts" value={darts} {...DARTS} onChange={setDarts} />}
      <Table
        caption={`Genus ${SUM_GENUS}, ${sum.darts} darts`}
        head={['Order', 'Genus of quotient', 'Indices', 'Quotients × ways = pairs']}
        rows={rows}
      />
      <p class="learn-status" role="status" aria-busy={task.status === 'running'}>
        The sum is <BigNumber value={sum.sum} />.
        {revealed && (
          <>
            {' '}
            Divided by {sum.darts}, that is <BigNumber value={sum.count} />.
          </>
        )}
      </p>
      {task.status === 'failed' && <TaskStatus task={task} label="Counting" />}
    </>
  );
}
