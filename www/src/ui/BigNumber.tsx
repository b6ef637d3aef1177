/** A number of so few digits moves to the next line whole, since half of it would read as another number. */
const SHORT = 18;

/** An exact integer in groups of three digits. It wraps between groups, and copies as plain digits. */
export function BigNumber({ value }: { value: string }) {
  const groups = [];
  const size = value.length > 4 ? 3 : 4;
  for (let end = value.length; end > 0; end -= size) {
    groups.unshift(<span key={end}>{value.slice(Math.max(0, end - size), end)}</span>);
  }
  return <span class={value.length > SHORT ? 'big-number' : 'big-number short'}>{groups}</span>;
}
