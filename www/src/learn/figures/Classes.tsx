import type { Analysed } from './analysed';
import { letterAt, Thumbnail } from './Thumbnail';

/** Rooted hypermaps, each class in a box of its own once they are `sorted`. */
export function Classes({ classes, sorted }: { classes: Analysed[][]; sorted: boolean }) {
  // Dealt out in turn, so that no class lies together.
  const dealt = classes
    .flatMap((rootings) => rootings.map((rooted, round) => ({ rooted, round })))
    .sort((a, b) => a.round - b.round);
  // The letters stay when they are sorted.
  const letter = (own: Analysed) => letterAt(dealt.findIndex(({ rooted }) => rooted === own));
  const picture = (rooted: Analysed) => (
    <Thumbnail key={letter(rooted)} of={rooted} letter={letter(rooted)} rooted />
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
