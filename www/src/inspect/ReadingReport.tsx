import type { ReadError, ReadOutcome, TextPlace } from '../engine/explore';
import { passportLink } from '../state/links';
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
  const passport = (reading ?? error)?.passport;
  return (
    <>
      {error &&
        (passport ? (
          <Notice>{error.message}</Notice>
        ) : (
          <ErrorNotice error={error} onPlace={onPlace} />
        ))}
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
      {(passport || alternatives.length > 0) && (
        <div class="row" role="group" aria-label="Other readings">
          {passport && (
            <a
              class={error ? 'button small primary' : 'button small'}
              href={passportLink(passport)}
            >
              {error
                ? 'List this passport in the Gallery'
                : 'Read it as a passport, in the Gallery'}
            </a>
          )}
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
