import type { ComponentChildren } from 'preact';

import type { Facts } from '../engine/explore';
import { isOn } from '../state/route';
import { Reveal } from '../ui/Reveal';
import { Term } from '../ui/Term';
import { noun } from '../ui/words';

function Quantity({ name, children }: { name: ComponentChildren; children: ComponentChildren }) {
  return (
    <span class="inspect-quantity">
      <b>{children}</b> <small>{name}</small>
    </span>
  );
}

/** Euler's formula with this hypermap's numbers. */
export function Euler({ facts, question }: { facts: Facts; question: string }) {
  const { vertices, hyperedges, faces, darts, genus } = facts;
  const hidden = (what: string, value: number) => (
    <Reveal what={what} question={question}>
      {value}
    </Reveal>
  );
  // A singular would give away a hidden count.
  const cycles = (count: number, kind: string) => (
    <Quantity name={noun(isOn('hide') ? 2 : count, kind)}>
      {hidden(`the number of ${noun(2, kind)}`, count)}
    </Quantity>
  );
  return (
    <div class="inspect-euler" role="group" aria-label="Euler's formula">
      <span>
        {cycles(vertices, 'vertex')} + {cycles(hyperedges, 'hyperedge')} + {cycles(faces, 'face')}
      </span>{' '}
      <span>
        = <Quantity name={<Term of="dart">{noun(darts, 'dart')}</Term>}>{darts}</Quantity> + 2 − 2 ×{' '}
        <Quantity name={<Term of="genus" />}>{hidden('the genus', genus)}</Quantity>
      </span>
    </div>
  );
}
