import type { RestrictedPlace } from '../../engine/counts';
import { BigNumber } from '../../ui/BigNumber';
import { CopyButton } from '../../ui/CopyButton';
import { Reveal } from '../../ui/Reveal';
import { counted } from '../../ui/words';
import type { Line } from '../line';
import { placeInWords } from './describe';

/** The digits that fill a line of the largest type, and a few lines of the next. */
const LONG = 16;
const HUGE = 120;

function lengthClass(count: string): string {
  if (count.length > HUGE) return 'huge';
  return count.length > LONG ? 'long' : '';
}

interface Props {
  place: RestrictedPlace;
  line?: Line;
  count: string;
}

/** A count with every digit, and what it counts. */
export function ExactNumber({ place, line, count }: Props) {
  const length = lengthClass(count);
  const number = <BigNumber value={count} />;
  return (
    <div class="counts-exact">
      <p class={`counts-number ${length}`}>
        {place.cell ? (
          number
        ) : (
          <Reveal what="the total" question={placeInWords(place, '', line)}>
            {number}
          </Reveal>
        )}
      </p>
      <p>{placeInWords(place, count, line)}.</p>
      <div class="row">
        <CopyButton text={count} label="Copy the number" />
        {length && <small>{counted(count.length, 'digit')}</small>}
      </div>
    </div>
  );
}
