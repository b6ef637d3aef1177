import type { Problem } from '../../engine/explore';
import { Picture } from '../../ui/picture';

/** What a problem gives: pictures, cycles, or both. With `solved`, a picture is always shown. */
export function Given({ problem, solved = false }: { problem: Problem; solved?: boolean }) {
  const { hypermaps, names, given, pictured, description } = problem;
  const label =
    description.length > 0
      ? `The hypermap, with each node read as a clock. ${description.join(' ')}`
      : 'A picture of the R and L that are given with it.';
  return (
    <div class="learn-given">
      {hypermaps.map((hypermap, place) => (
        <figure key={place}>
          {(pictured || solved) && (
            <Picture
              hypermap={hypermap}
              names={names[place]}
              label={label}
              tints={solved}
              enlargeable
            />
          )}
          {given[place] && (
            <figcaption class={`learn-pair ${hypermaps.length > 1 ? 'learn-named' : ''}`}>
              {hypermaps.length > 1 && <strong>{'AB'[place]}</strong>}
              <span>R = {given[place][0]}</span> <span>L = {given[place][1]}</span>
            </figcaption>
          )}
        </figure>
      ))}
    </div>
  );
}

/** The picture of a problem that gives nothing else, in words that leave the cycles to be found. */
export function InWords({ problem: { description } }: { problem: Problem }) {
  if (description.length === 0) return null;
  return (
    <details>
      <summary>The picture in words</summary>
      <p>Think of each node as the centre of a clock, turned in any direction.</p>
      <ul>
        {description.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </details>
  );
}
