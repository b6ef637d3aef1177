import { countsLane, type Place } from '../../engine/counts';
import { BurnsideTerms } from '../../ui/BurnsideTerms';
import { useTask } from '../../ui/useTask';

const lane = countsLane();

export function Burnside({ place }: { place: Place }) {
  const task = useTask(place, (job) => lane.call('burnsideSum', [place], job));
  return <BurnsideTerms task={task} />;
}
