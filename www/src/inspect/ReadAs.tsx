import type { ReadOutcome } from '../engine/explore';

interface Props {
  outcome: ReadOutcome;
  /** The key of the reading that was asked for: words with commas between them. */
  reading: string;
  onReading: (key: string) => void;
}

/** Lets the user name the kind of writing, and which of a text's hypermaps to read. */
export function ReadAs({ outcome: { writings, reading }, reading: key, onReading }: Props) {
  const words = key.split(',');
  const asked = writings.find((writing) => words.includes(writing.key));
  const found = !asked && writings.find((writing) => writing.key === reading?.writing);

  function pick(number: number): void {
    const kept = words.filter((word) => !/^(component-)?\d*$/.test(word));
    onReading([...kept, number].join(','));
  }

  return (
    <>
      {reading && reading.count > 2 && (
        <label>
          Hypermap
          <input
            type="number"
            min={1}
            max={reading.count}
            required
            value={reading.number}
            onChange={({ currentTarget }) => {
              if (currentTarget.reportValidity()) pick(currentTarget.valueAsNumber);
            }}
          />
          of {reading.count}
        </label>
      )}
      <label class="reader-as">
        Read as
        <select value={asked?.key ?? ''} onChange={(event) => onReading(event.currentTarget.value)}>
          <option value="">{found ? `auto: ${found.label}` : 'whatever fits best'}</option>
          {writings.map(({ key, label }) => (
            <option key={key} value={key}>
              {label}
            </option>
          ))}
        </select>
      </label>
    </>
  );
}
