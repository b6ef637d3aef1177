import type { ReadError, ReadOutcome, TextPlace } from '../engine/explore';
import { Notice } from '../ui/Notice';

interface Props {
  outcome: ReadOutcome;
  /** The key of the reading that was asked for. */
  reading: string;
  onReading: (key: string) => void;
  onPlace: (place: TextPlace) => void;
}

function ErrorNotice({ error, onPlace }: Pick<Props, 'onPlace'> & { error: ReadError }) {
  const { message, place } = error;
  return (
    <Notice tone="error">
      <p>{message}</p>
      {place && (
        <button class="inspect-place" onClick={() => onPlace(place)}>
          <code>
            {place.before}
            <mark>{place.marked}</mark>
            {place.after}
          </code>
          <small>
            Go to line {place.line}, column {place.column}
          </small>
        </button>
      )}
    </Notice>
  );
}

/** How a text was read or why it could not be, and the other ways to read it. */
export function ReadingReport({ outcome, reading: key, onReading, onPlace }: Props) {
  const { reading, error } = outcome;
  const offered = (reading ?? error)?.alternatives ?? [];
  // “Read as” is the way back from a kind of writing.
  const isKind = outcome.writings.some((writing) => writing.key === key);
  const isStuck = key !== '' && !isKind && offered.length === 0;
  const alternatives = isStuck ? [{ key: '', label: 'Use the usual reading' }] : offered;
  return (
    <>
      {error && <ErrorNotice error={error} onPlace={onPlace} />}
      {reading && (
        <small role="status">
          <strong>How it was read:</strong> {reading.notes.join(' ')}
        </small>
      )}
      {reading?.warnings.map((warning, place) => (
        <Notice key={place} tone="warning">
          {warning}
        </Notice>
      ))}
      {alternatives.length > 0 && (
        <div class="row" role="group" aria-label="Other readings">
          {alternatives.map(({ key, label }, place) => (
            <button key={place} class="button small" onClick={() => onReading(key)}>
              {label}
            </button>
          ))}
        </div>
      )}
    </>
  );
}
