import { countLines } from '../../engine/counts';
import { Lazy } from '../../ui/Lazy';
import { TaskStatus } from '../../ui/TaskStatus';
import { useTask } from '../../ui/useTask';
import { type Line, rangesOf } from '../line';
import { ExactNumber } from '../numbers/ExactNumber';
import { placeOf, type ViewProps } from '../view';

/** The sum of one line of the triangle, and that sum at every size. */
export function SelectedLine({ line, ...props }: ViewProps & { line: Line }) {
  const place = placeOf(props.view);
  const sum = useTask([place, line], (job) => countLines(place, rangesOf([line]), place.size, job));
  return (
    <>
      {sum.value && (
        <ExactNumber place={place} line={line} count={sum.value.layers[0]?.count ?? '0'} />
      )}
      {sum.value?.whyZero && <p class="muted">{sum.value.whyZero}</p>}
      <TaskStatus task={sum} label="Adding up the line" />
      <div class="counts-part stack">
        <Lazy load={() => import('../sequence/Sequence')}>
          {({ Sequence }) => <Sequence {...props} lines={[line]} />}
        </Lazy>
      </div>
    </>
  );
}
