import { X } from 'lucide-preact';

import type { GallerySource } from '../engine/enumeration';
import { partsOf } from '../state/degrees';
import { degreesInWords } from '../ui/words';
import { orderInWords, symmetriesInWords } from './words';

interface Restriction {
  words: string;
  /** The source without it. */
  lifted: GallerySource;
}

function restrictionsOf(source: GallerySource): Restriction[] {
  const { selection, degrees, groupOrder, automorphisms } = source;
  const restrictions: Restriction[] = [];
  for (const part of partsOf(selection.family)) {
    if (!degrees?.[part]) continue;
    restrictions.push({
      words: degreesInWords({ [part]: degrees[part] }),
      lifted: { ...source, degrees: { ...degrees, [part]: undefined } },
    });
  }
  if (groupOrder !== undefined) {
    const lifted = { ...source, groupOrder: undefined };
    restrictions.push({ words: orderInWords(groupOrder), lifted });
  }
  if (automorphisms !== undefined) {
    const lifted = { ...source, automorphisms: undefined };
    restrictions.push({ words: symmetriesInWords(automorphisms), lifted });
  }
  return restrictions;
}

interface Props {
  source: GallerySource;
  onChange: (source: GallerySource) => void;
}

/** What narrows the list besides its controls. Each is a button that lifts it. */
export function Restrictions({ source, onChange }: Props) {
  const restrictions = restrictionsOf(source);
  if (restrictions.length === 0) return null;
  return (
    <div class="row gallery-restrictions" role="group" aria-label="Restrictions">
      <span class="muted">Only with</span>
      {restrictions.map(({ words, lifted }) => (
        <button
          key={words}
          class="button small"
          aria-label={`Lift the restriction to ${words}`}
          onClick={() => onChange(lifted)}
        >
          {words}
          <X aria-hidden="true" />
        </button>
      ))}
    </div>
  );
}
