import type { Facts } from '../../engine/explore';
import { Reveal } from '../../ui/Reveal';

type Quantity = 'darts' | 'vertices' | 'hyperedges' | 'faces' | 'genus';

const SINGULAR = {
  vertices: 'vertex',
  hyperedges: 'hyperedge',
  faces: 'face',
  darts: 'dart',
  genus: 'genus',
};

interface Props {
  of: Pick<Facts, Quantity>;
  genus?: boolean;
  /** Numbers that a prediction is still asking for. */
  unknown?: Quantity[];
}

/** The numbers in Euler's formula. */
export function Tally({ of, genus = false, unknown = [] }: Props) {
  const names: Quantity[] = ['vertices', 'hyperedges', 'faces', 'darts'];
  const question = JSON.stringify(of);
  return (
    <dl class="learn-tally" aria-live="polite">
      {[...names, ...(genus ? (['genus'] as const) : [])].map((name) => (
        <div key={name}>
          <dt>{of[name] === 1 && !unknown.includes(name) ? SINGULAR[name] : name}</dt>
          <dd>
            {unknown.includes(name) ? (
              '?'
            ) : name === 'genus' ? (
              <Reveal what="the genus" question={question}>
                {of.genus}
              </Reveal>
            ) : (
              of[name]
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}
