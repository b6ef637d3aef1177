// The modulus and the j-invariant among the facts.
import { type ModulusText, slowLane, type Limits } from '../engine/explore';
import { useTask } from '../ui/useTask';
import { signed } from '../ui/words';
import type { Inspected } from './inspected';
import { VIEWS } from './views';

/** Its value is the two numbers, or the limit that forbids them. */
export function useModulus({ id, hypermap, facts }: Inspected, limits: Limits) {
  return useTask<ModulusText | string | undefined>(id, async (job) => {
    if (facts.genus !== 1) return undefined;
    const limit = VIEWS['true-shape'].pastLimit(facts, limits);
    return limit ?? slowLane.call('hypermapModulus', [{ hypermap }], job);
  });
}

interface Props {
  of: ModulusText | string | undefined;
  part: keyof ModulusText;
}

export function Numerical({ of, part }: Props) {
  if (of === undefined) return <>…</>;
  if (typeof of === 'string') return <>Not computed. {part === 'tau' && of}</>;
  return (
    <span class="inspect-numerical">
      ≈ {signed(of[part] ?? '')} <small>(numerical)</small>
    </span>
  );
}
