import { countLines, type RestrictedPlace } from '../../engine/counts';
import { TaskStatus } from '../../ui/TaskStatus';
import { useTask } from '../../ui/useTask';
import { type Line, rangesOf } from '../line';

/** Why the restriction leaves nothing on all of `lines`. */
export function WhyZero({ place, lines }: { place: RestrictedPlace; lines: Line[] }) {
  const task = useTask([place, lines], (job) =>
    countLines(place, rangesOf(lines), place.size, job),
  );
  return task.value ? (
    <p class="muted">{task.value.whyZero}</p>
  ) : (
    <TaskStatus task={task} label="Finding the reason" />
  );
}
