interface Props<Value extends string> {
  label: string;
  /** Each value, and its text. */
  options: Record<Value, string>;
  value: Value;
  onChange: (value: Value) => void;
}

/** A list to choose from, where the choices are too many or too long for a `Segmented`. */
export function Choice<Value extends string>({ label, options, value, onChange }: Props<Value>) {
  return (
    <select
      aria-label={label}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value as Value)}
    >
      {Object.entries<string>(options).map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}
