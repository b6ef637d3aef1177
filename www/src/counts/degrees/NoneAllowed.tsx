import { countGrid, type RestrictedPlace } from '../../engine/counts';
import { type Job, Refusal } from '../../engine/protocol';
import { TaskStatus } from '../../ui/TaskStatus';
import { useTask } from '../../ui/useTask';
import { sizeInWords } from '../../ui/words';
import { sliderReach } from '../reach';
import { placeOf, type ViewProps } from '../view';

/** The first of `sizes` at which this genus has any. The search ends where the core refuses to count. */
async function firstSize(place: RestrictedPlace, sizes: number[], job: Job) {
  try {
    for (const size of sizes) {
      const { total } = await countGrid({ ...place, size }, job);
      if (total !== '0') return size;
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return undefined;
}

/** A grid that the restriction leaves empty: the reason, and the nearest sizes that have some. */
export function NoneAllowed({
  view,
  limits,
  onChange,
  why,
}: ViewProps & { why: string | undefined }) {
  const place = placeOf(view);
  const most = sliderReach(limits, view).size;
  const nearest = useTask(place, async (job) => {
    const sizes = Array.from({ length: most }, (_, index) => index + 1);
    const below = await firstSize(place, sizes.slice(0, place.size - 1).reverse(), job);
    const above = await firstSize(place, sizes.slice(place.size), job);
    return [below, above].filter((size) => size !== undefined);
  });
  return (
    <div class="counts-empty counts-none-allowed stack">
      <h3>There are none with these degrees.</h3>
      <p class="muted">{why}</p>
      <div class="row counts-nearest">
        {nearest.value?.map((size) => (
          <button key={size} class="button primary" onClick={() => onChange({ size })}>
            Go to {sizeInWords(view.family, size)}
          </button>
        ))}
        {nearest.value?.length === 0 && <p>No size within reach has any in this genus.</p>}
        <TaskStatus task={nearest} label="Looking for a size that has some" />
      </div>
    </div>
  );
}
