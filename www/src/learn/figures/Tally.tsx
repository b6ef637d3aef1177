import type { Facts } from '../../engine/explore';
import { Reveal } from '../../ui/Reveal';
import { noun } from '../../ui/words';

type Quantity = 'darts' | 'vertices' | 'hyperedges' | 'faces' | 'genus';

const COUNTED = [
  ['vertices', 'vertex'],
  ['hyperedges', 'hyperedge'],
  ['faces', 'face'],
  ['darts', 'dart'],
] as const;

interface Props {
  of: Pick<Facts, Quantity>;
  genus?: boolean;
  /** Numbers that a prediction is still asking for. */
  unknown?: Quantity[];
}

/** The numbers in Euler's formula. */
export function Tally({ of, genus = false, unknown = [] }: Props) {
  const shown = (name: Quantity) => (unknown.includes(name) ? '?' : of[name]);
  return (
    <dl class="learn-tally" aria-live="polite">
      {COUNTED.map(([name, singular]) => (
        <div key={name}>
          <dt>{noun(shown(name), singular)}</dt>
          <dd>{shown(name)}</dd>
        </div>
      ))}
      {genus && (
        <div>
          <dt>genus</dt>
          <dd>
            {unknown.includes('genus') ? (
              '?'
            ) : (
              <Reveal what="the genus" question={JSON.stringify(of)}>
                {of.genus}
              </Reveal>
            )}
          </dd>
        </div>
      )}
    </dl>
  );
}
