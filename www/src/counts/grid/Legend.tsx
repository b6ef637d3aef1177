import type { LogScale } from '../../ui/magnitude';
import { ShortNumber } from '../numbers/ShortNumber';
import { heat } from './heat';

const STOPS = 8;

export function Legend({ scale }: { scale: LogScale }) {
  if (scale.least === scale.most) return null;
  const colours = Array.from({ length: STOPS + 1 }, (_, stop) => heat().fill(stop / STOPS));
  return (
    <div class="row counts-legend">
      <ShortNumber value={scale.least} room={7} />
      <span
        class="counts-ramp"
        style={{ background: `linear-gradient(to right, ${colours.join()})` }}
      />
      <ShortNumber value={scale.most} room={7} />
      <span>logarithmic scale</span>
    </div>
  );
}
