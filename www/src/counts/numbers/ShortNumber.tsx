import { BigNumber } from '../../ui/BigNumber';
import { rounded } from '../../ui/magnitude';

/** A count in full while it has at most `room` digits, and rounded beyond. */
export function ShortNumber({ value, room }: { value: string; room: number }) {
  if (value.length <= room) return <BigNumber value={value} />;
  const { mantissa, exponent } = rounded(value, 3);
  return (
    <span class="counts-rounded">
      ≈ {mantissa} × 10<span class="visually-hidden"> to the power </span>
      <sup>{exponent}</sup>
    </span>
  );
}
