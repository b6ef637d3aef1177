import type { DegreeSets, Place } from '../../engine/counts';
import { degreeLanes } from '../../engine/counts/degrees';
import { BurnsideTerms } from '../../ui/BurnsideTerms';
import { useTask } from '../../ui/useTask';

export function RestrictedBurnside(request: { place: Place; degrees: DegreeSets }) {
  const task = useTask(request, (job) => degreeLanes.panel.call('degreeBurnside', [request], job));
  return <BurnsideTerms task={task} />;
}
