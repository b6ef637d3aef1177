import { Dices } from 'lucide-preact';

import { quickLane } from '../../engine/explore';
import { updateParams } from '../../state/route';
import { TaskStatus } from '../../ui/TaskStatus';
import { useTask } from '../../ui/useTask';
import { newSeed } from '../view';
import { Drawn } from './Drawn';
import { Histogram } from './Histogram';
import { analyse } from './analysed';
import { Tally } from './Tally';
import { useGlide } from './useGlide';

/** How many draws are on show after each move. */
export const BATCHES = [1, 10, 100, 1000];
const GLIDE_MS = 1200;

interface Props {
  darts: number;
  seed: number;
}

function useDraws({ darts, seed }: Props) {
  return useTask([darts, seed], async (job) => {
    const request = { darts, seed, count: Math.max(...BATCHES) };
    const { first, genera } = await quickLane.call('lessonDraws', [request], job);
    return { first: await analyse(first, job), genera };
  });
}

function Reseed({ seed, label }: { seed: number; label: string }) {
  return (
    <div class="row learn-controls">
      <button class="button small" onClick={() => updateParams({ seed: newSeed(seed) })}>
        <Dices aria-hidden="true" /> {label}
      </button>
    </div>
  );
}

export function OneDraw(props: Props) {
  const task = useDraws(props);
  const drawn = task.latest?.first;
  return (
    <>
      {drawn && <Drawn of={drawn} rooted />}
      {drawn && <Tally of={drawn} genus />}
      <Reseed seed={props.seed} label="Draw another" />
      <TaskStatus task={task} label="Drawing" />
    </>
  );
}

export function ManyDraws(props: Props & { exact: number[]; batch: number }) {
  const { exact, batch, seed } = props;
  const task = useDraws(props);
  const [count] = useGlide(BATCHES[batch] ?? 1, GLIDE_MS);
  const genera = task.latest?.genera.slice(0, Math.round(count)) ?? [];
  return (
    <>
      <Histogram exact={exact} genera={genera} showExact={batch > 0} />
      <span class="visually-hidden" role="status">
        The table shows the first {BATCHES[batch]}.
      </span>
      <Reseed seed={seed} label="Use other random draws" />
      <TaskStatus task={task} label="Drawing" />
    </>
  );
}
