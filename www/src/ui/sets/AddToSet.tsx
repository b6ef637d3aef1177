import { ListPlus } from 'lucide-preact';
import { useState } from 'preact/hooks';

import type { ItemContent } from '../../engine/explore';
import { trackFetch } from '../../engine/fetching';
import { isOn } from '../../state/route';

interface Props {
  content: ItemContent;
  label?: string;
  /** Shows the icon alone. */
  compact?: boolean;
}

/** Adds a problem or a slide to the lecturer's set. The code for sets is fetched at the first press. */
export function AddToSet({ content, label = 'Add to my set', compact = false }: Props) {
  const [hasFailed, setFailed] = useState(false);
  if (isOn('embed')) return null;

  function add(): void {
    trackFetch(import('./adding')).then(
      ({ addToSet }) => addToSet(content),
      () => setFailed(true),
    );
  }

  if (hasFailed) return <small role="alert">Not added. Check the connection, and reload.</small>;
  return (
    <button class={`button small add-to-set ${compact ? 'quiet' : ''}`} title={label} onClick={add}>
      <ListPlus aria-hidden="true" />
      <span class={compact ? 'visually-hidden' : undefined}>{label}</span>
    </button>
  );
}
