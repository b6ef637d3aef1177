import { pictureLane } from '../../engine/pictures';
import { useTask } from '../useTask';

/** Those of few holes are small, and asked for again and again. */
const KEPT_GENERA = 8;
const kept: (string | undefined)[] = [];

/** The SVG of a surface with nothing on it, once it has been drawn. */
export function useBareSurface(genus: number): string | undefined {
  const task = useTask(genus, async (job) => {
    const markup =
      kept[genus] ?? (await pictureLane.call('drawBareSurface', [{ genus }], job)).text;
    if (genus < KEPT_GENERA) kept[genus] = markup;
    return markup;
  });
  return task.value ?? kept[genus];
}
