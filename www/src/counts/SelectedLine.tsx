import { countLines, type Limits, type Place } from '../engine/counts';
import { Lazy } from '../ui/Lazy';
import { TaskStatus } from '../ui/TaskStatus';
import { useTask } from '../ui/useTask';
import { ExactNumber } from './ExactNumber';
import { type Line, rangesOf } from './line';

/** The sum of one line of the triangle, and that sum at every size. */
export function SelectedLine({
  place,
  line,
  limits,
}: {
  place: Place;
  line: Line;
  limits: Limits;
}) {
  const sum = useTask([place, line], (job) => countLines(place, rangesOf([line]), place.size, job));
  return (
    <>
      {sum.value && <ExactNumber place={place} line={line} count={sum.value[0]?.count ?? '0'} />}
      <TaskStatus task={sum} label="Adding up the line" />
      <div class="counts-part stack">
        <Lazy load={() => import('./sequence/Sequence')}>
          {({ Sequence }) => <Sequence place={place} lines={[line]} limits={limits} />}
        </Lazy>
      </div>
    </>
  );
}
