import './slider.css';

import { Minus, Plus } from 'lucide-preact';
import { useId, useState } from 'preact/hooks';

import { quoted } from '../../state/paramReader';
import { Track, type TrackProps } from './Track';

interface Props extends TrackProps {
  label: string;
  /** `dragging` is true for the slider itself, whose changes come in bursts. */
  onChange: (value: number, dragging: boolean) => void;
}

/** A slider with a number box and steppers. */
export function Slider({ label, onChange, ...track }: Props) {
  const { value, min, max } = track;
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const [refused, setRefused] = useState<{ text: string; at: number }>();

  function commit(text: string): void {
    const typed = /^\d+$/.test(text.trim()) ? Number(text) : NaN;
    const valid = typed >= min && typed <= max;
    setDraft(undefined);
    setRefused(valid ? undefined : { text, at: value });
    if (valid) onChange(typed, false);
  }

  const stepper = (step: number, verb: string, Icon: typeof Plus) => {
    const blocked = value + step < min || value + step > max;
    return (
      <button
        aria-label={`${verb} ${label.toLowerCase()}`}
        aria-disabled={blocked}
        onClick={blocked ? undefined : () => onChange(value + step, false)}
      >
        <Icon aria-hidden="true" />
      </button>
    );
  };

  return (
    <div class="slider">
      <label for={id}>{label}</label>
      <Track {...track} onDrag={(value) => onChange(value, true)}>
        <input
          id={id}
          type="range"
          min={min}
          max={max}
          value={value}
          onInput={(event) => onChange(event.currentTarget.valueAsNumber, true)}
        />
      </Track>
      <div class="stepper">
        {stepper(-1, 'Decrease', Minus)}
        <input
          type="number"
          inputMode="numeric"
          aria-label={`${label} value`}
          min={min}
          max={max}
          value={draft ?? value}
          onInput={(event) => setDraft(event.currentTarget.value)}
          onChange={(event) => commit(event.currentTarget.value)}
        />
        {stepper(1, 'Increase', Plus)}
      </div>
      {refused?.at === value && (
        <p class="field-error" role="alert">
          {label} takes a whole number from {min} to {max}
          {refused.text && `, not ${quoted(refused.text)}`}.
        </p>
      )}
    </div>
  );
}
