import { enumerationLane, type Fraction, type GallerySource } from '../engine/enumeration';
import { BigNumber } from '../ui/BigNumber';
import { BurnsideTerms } from '../ui/BurnsideTerms';
import { Fold } from '../ui/Fold';
import { Reveal } from '../ui/Reveal';
import { TaskStatus } from '../ui/TaskStatus';
import { Term } from '../ui/Term';
import { useTask } from '../ui/useTask';

const lane = enumerationLane();

function FractionText({ numerator, denominator }: Fraction) {
  return (
    <strong>
      <BigNumber value={numerator} />
      {denominator !== '1' && `/${denominator}`}
    </strong>
  );
}

function Burnside({ source }: { source: GallerySource }) {
  const task = useTask(source, (job) => lane.call('galleryBurnside', [source], job));
  return <BurnsideTerms task={task} />;
}

/** The weight of a passport's whole list, and the terms behind its sensed count. */
export function PassportNumbers({ source }: { source: GallerySource }) {
  const task = useTask(source, (job) => lane.call('galleryWeight', [source], job));
  if (!task.value) return <TaskStatus task={task} label="Finding the Hurwitz number" />;
  const { fraction, hasTerms } = task.value;
  return (
    <div class="row gallery-passport-numbers">
      {hasTerms && source.selection.kind === 'sensed' && (
        <Fold name="why" title="Why this number?">
          <Burnside source={source} />
        </Fold>
      )}
      {fraction && (
        <p class="gallery-weight">
          <Term of="Hurwitz number" /> Σ 1/|Aut| ={' '}
          <Reveal what="the Hurwitz number" question={JSON.stringify(source)}>
            <FractionText {...fraction} />
          </Reveal>
        </p>
      )}
    </div>
  );
}
