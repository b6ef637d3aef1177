import './form.css';

import { useId, useState } from 'preact/hooks';

import type { DegreeSets } from '../../engine/counts';
import {
  degreeSetItems,
  type Part,
  PART_NAMES,
  partsOf,
  readDegreeSet,
  setsFor,
} from '../../state/degrees';
import { Term } from '../../ui/Term';
import type { ViewProps } from '../view';
import { type Preset, presetOf, PRESETS } from './presets';

type Texts = Partial<Record<Part, string>>;

function Presets({ view, onChange }: ViewProps) {
  const current = presetOf(view.family, view.degrees);

  function choose({ family, degrees, sizeStep }: Preset): void {
    const size = sizeStep * Math.ceil(view.size / sizeStep);
    // These families fill so few cells of a triangle that a table shows them better.
    const display = view.display === 'total' ? 'total' : 'table';
    onChange({ family, degrees, size, display });
  }

  return (
    <div class="row" role="group" aria-label="Named families">
      {PRESETS.map((preset) => (
        <button
          key={preset.name}
          class="button small"
          aria-pressed={preset === current}
          onClick={() => choose(preset)}
        >
          {preset.name}
        </button>
      ))}
    </div>
  );
}

function TypedSets({ view: { family, degrees }, limits, onChange }: ViewProps) {
  const id = useId();
  const [drafts, setDrafts] = useState<Texts>({});
  const [refused, setRefused] = useState<{ part: Part; problem: string }>();
  const textOf = (part: Part) => drafts[part] ?? degreeSetItems(degrees?.[part] ?? []).join(', ');

  function apply(event: SubmitEvent): void {
    event.preventDefault();
    const sets: DegreeSets = {};
    for (const part of partsOf(family)) {
      const { set, problem } = readDegreeSet(textOf(part), limits.degrees.darts);
      if (problem) {
        setRefused({ part, problem });
        return;
      }
      if (set) sets[part] = set;
    }
    onChange({ degrees: setsFor(family, sets) });
  }

  return (
    <form class="counts-sets" onSubmit={apply}>
      {partsOf(family).map((part) => (
        <label key={part} class="field">
          <span>
            {PART_NAMES[part]}
            <span class="counts-spare-words"> degrees</span>
          </span>
          <input
            value={textOf(part)}
            placeholder="any"
            autocomplete="off"
            aria-invalid={refused?.part === part}
            aria-describedby={refused?.part === part ? id : undefined}
            onInput={(event) => setDrafts({ ...drafts, [part]: event.currentTarget.value })}
          />
        </label>
      ))}
      <button class="button primary">Apply</button>
      {refused && (
        <p id={id} class="field-error" role="alert">
          {refused.problem}
        </p>
      )}
    </form>
  );
}

/** Restricts the page to a named family, or to the degrees that are typed. */
export function DegreesForm(props: ViewProps) {
  const { family, degrees } = props.view;
  return (
    <>
      <div class="stack counts-presets">
        <p>
          Count only some <Term of="degree">degrees</Term>. Choose a family, or type sets such as 1,
          3 or 2..5.
        </p>
        <Presets {...props} />
      </div>
      <TypedSets key={JSON.stringify([family, degrees])} {...props} />
    </>
  );
}
