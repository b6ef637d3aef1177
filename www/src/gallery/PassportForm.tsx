import type { ComponentChildren } from 'preact';
import { useId, useLayoutEffect, useState } from 'preact/hooks';

import { Menu } from '../ui/Menu';
import { Term } from '../ui/Term';

export const EXAMPLE_PASSPORTS = [
  { label: 'The Fano trees', passport: '3,3,1 | 2^2 1^3 | 7' },
  { label: 'The cube', passport: '3^8 | 2^12 | 4^6' },
  { label: 'The dodecahedron', passport: '3^20 | 2^30 | 5^12' },
  { label: 'All cubic maps on four vertices', passport: '3^4 | 2^6 | *' },
  { label: 'Cubic maps with one long face', passport: '3^8 | 2^12 | 18 2 1^4' },
  { label: 'Trees, two with a Mathieu group', passport: '4^2 1^3 | 2^4 1^3 | 11' },
  { label: 'Trees, four with the group M₂₃', passport: '4^4 2^2 1^3 | 2^8 1^7 | 23' },
  { label: 'Hexagons on the torus', passport: '3^7 | 3^7 | 3^7' },
] as const;

interface Props {
  passport: string;
  onChange: (passport: string) => void;
  /** Further controls, which narrow the list. */
  children: ComponentChildren;
}

/** A search can be long, so it starts on submitting and not on typing. */
export function PassportForm({ passport, onChange, children }: Props) {
  const id = useId();
  const [draft, setDraft] = useState(passport);
  useLayoutEffect(() => setDraft(passport), [passport]);
  const examples = EXAMPLE_PASSPORTS.map(({ label, passport }) => ({
    label,
    detail: passport,
    onSelect: () => {
      setDraft(passport);
      onChange(passport);
    },
  }));

  return (
    <>
      <div class="row">
        <form
          class="gallery-passport"
          onSubmit={(event) => {
            event.preventDefault();
            onChange(draft);
          }}
        >
          <label for={id}>Passport</label>
          <input
            id={id}
            value={draft}
            aria-describedby={`${id}-help`}
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            onInput={(event) => setDraft(event.currentTarget.value)}
          />
          <button class="button primary">Search</button>
        </form>
        <Menu label="Examples" items={examples} />
        {children}
      </div>
      <small id={`${id}-help`}>
        A <Term of="passport" /> is the <Term of="degree">degrees</Term> of the vertices | of the
        hyperedges | of the faces. Write 2^3 for 2, 2, 2, and * to leave a list free.
      </small>
    </>
  );
}
