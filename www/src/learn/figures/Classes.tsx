import { useRef } from 'preact/hooks';

import { Enlarge, Picture } from '../../ui/picture';
import { described, type Analysed } from './analysed';

/** Enlarged, it is a full picture, with labels. */
function Thumbnail({ rooted, letter }: { rooted: Analysed; letter: string }) {
  const small = useRef<HTMLDivElement>(null);
  const label = `${letter}. ${described(rooted)} The root is dart 1.`;
  const picture = { hypermap: rooted.hypermap, label, rooted: true, tints: false };
  return (
    <div class="learn-thumbnail">
      <div ref={small}>
        <Picture {...picture} thumbnail />
      </div>
      <b aria-hidden="true">{letter}</b>
      <Enlarge tapped={small}>
        <Picture {...picture} />
      </Enlarge>
    </div>
  );
}

/** Rooted hypermaps, each class in a box of its own once they are `sorted`. */
export function Classes({ classes, sorted }: { classes: Analysed[][]; sorted: boolean }) {
  // Dealt out in turn, so that no class lies together.
  const dealt = classes
    .flatMap((rootings) => rootings.map((rooted, round) => ({ rooted, round })))
    .sort((a, b) => a.round - b.round);
  // A class calls them out by these letters, which stay when they are sorted.
  const letter = (own: Analysed) => {
    const place = dealt.findIndex(({ rooted }) => rooted === own);
    return String.fromCharCode('A'.charCodeAt(0) + place);
  };
  const picture = (rooted: Analysed) => (
    <Thumbnail key={letter(rooted)} rooted={rooted} letter={letter(rooted)} />
  );
  return (
    <div class="learn-classes">
      {sorted
        ? classes.map((rootings, place) => (
            <div key={place} class="learn-class" role="group" aria-label={`Class ${place + 1}`}>
              {rootings.map(picture)}
            </div>
          ))
        : dealt.map(({ rooted }) => picture(rooted))}
    </div>
  );
}
