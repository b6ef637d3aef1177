import type { DegreeSets } from '../../engine/counts';
import { FAMILIES } from '../../state/families';
import { degreesInWords } from '../../ui/words';
import type { ViewProps } from '../view';
import { presetOf } from './presets';

/** Says to which degrees the whole page is restricted, and lifts that. */
export function Restriction({ view, degrees, onChange }: ViewProps & { degrees: DegreeSets }) {
  const preset = presetOf(view.family, degrees);
  return (
    <div class="counts-restriction">
      <p>
        <strong>{preset ? `${preset.name}:` : `Only ${FAMILIES[view.family].name}s with`}</strong>{' '}
        {degreesInWords(degrees)}.
      </p>
      <button class="button small" onClick={() => onChange({ degrees: undefined })}>
        Allow all
      </button>
    </div>
  );
}
