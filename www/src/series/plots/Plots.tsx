import { leastSize } from '../../state/families';
import { Slider } from '../../ui/slider/Slider';
import { useTask } from '../../ui/useTask';
import { Answer } from '../Answer';
import { setter } from '../link';
import { Distribution } from './Distribution';
import { Growth } from './Growth';
import { rootedTotals } from './totals';

interface Props {
  genus: number;
  darts: number;
  maxDarts: number;
}

export function Plots({ genus, darts, maxDarts }: Props) {
  const task = useTask(darts, (job) => rootedTotals(darts, job));
  return (
    <section class="card stack">
      <div class="series-columns">
        <h2>All genera together</h2>
        <Slider
          label="Darts"
          value={darts}
          min={1}
          max={maxDarts}
          spacing="size"
          possible={{ from: leastSize('hypermaps', genus) }}
          onChange={setter('darts')}
        />
      </div>
      <Answer task={task} label="Counting">
        {(totals) => (
          <div class="series-columns">
            <Growth totals={totals} genus={genus} />
            <Distribution totals={totals} genus={genus} />
          </div>
        )}
      </Answer>
    </section>
  );
}
