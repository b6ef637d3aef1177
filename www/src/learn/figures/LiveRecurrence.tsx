import { useState } from 'preact/hooks';

import { type CaseTerm, quickLane, type RootCase } from '../../engine/explore';
import type { Job } from '../../engine/protocol';
import { Slider } from '../../ui/slider/Slider';
import { TaskStatus } from '../../ui/TaskStatus';
import { useTask } from '../../ui/useTask';
import { Table } from './Table';

/** The cases of the root decomposition, in the order of the lesson. */
export const CASES: Record<RootCase, string> = {
  'merges-plain': 'Plain merge',
  disconnects: 'Falls apart',
  'cuts-handle': 'Loses a handle',
  'merges-distinguished': 'Marked merge',
};

/** With these sizes every term fits on a screen. */
const DARTS = { min: 6, max: 9 };
const MOST_TERMS = 12;
export const EXAMPLE = { genus: 1, hyperedges: 1, faces: 2, rootDegree: 3, degrees: [2] };

async function termsOf(size: number, job: Job) {
  const request = { recurrence: 'hypermaps', size, ...EXAMPLE } as const;
  const { split } = await quickLane.call('sequencedCalculation', [request], job);
  const cases = Object.entries(CASES).map(async ([name, label]) => {
    const asked = { arguments: request, case: name as RootCase, count: MOST_TERMS };
    const { terms } = await quickLane.call('caseTerms', [asked], job);
    return { label, terms, count: split.cases.find((own) => own.case === name)?.count };
  });
  return { size, count: split.count, cases: await Promise.all(cases) };
}

function product({ weight, factors }: CaseTerm): string {
  const numbers = factors.map(({ count }) => count);
  if (weight > 1) numbers.unshift(String(weight));
  return numbers.join('×');
}

/** One count as the sum of smaller ones, case by case. */
export function LiveRecurrence() {
  const [darts, setDarts] = useState(DARTS.min);
  const task = useTask(darts, (job) => termsOf(darts, job));
  const sum = task.latest;
  return (
    <>
      <Slider label="Darts" value={darts} {...DARTS} onChange={setDarts} />
      {sum && (
        <Table
          caption={`The count with ${sum.size} darts`}
          head={['Case', 'Smaller counts', 'Sum']}
          rows={[
            ...sum.cases.map(({ label, terms, count }) => [
              label,
              terms.map(product).join(' + ') || 'none',
              count,
            ]),
            ['Total', sum.cases.map(({ count }) => count).join(' + '), <b>{sum.count}</b>],
          ]}
        />
      )}
      {(!sum || task.status === 'failed') && <TaskStatus task={task} label="Counting" />}
    </>
  );
}
