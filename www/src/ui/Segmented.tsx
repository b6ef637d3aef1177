import { useId } from 'preact/hooks';

interface Props<Value extends string> {
  /** The accessible name of the group. */
  label: string;
  /** Each value, and its text. */
  options: Partial<Record<Value, string>>;
  /** The values on offer, if not all are. */
  only?: Value[];
  value: Value;
  onChange: (value: Value) => void;
}

/** A switch between a few choices, made of radio buttons. */
export function Segmented<Value extends string>(props: Props<Value>) {
  const { label, options, only = Object.keys(options) as Value[], value, onChange } = props;
  const name = useId();
  return (
    <div class="segmented" role="radiogroup" aria-label={label}>
      {only.map((option) => (
        <label key={option}>
          <input
            type="radio"
            name={name}
            checked={option === value}
            onChange={() => onChange(option)}
          />
          <span>{options[option]}</span>
        </label>
      ))}
    </div>
  );
}
