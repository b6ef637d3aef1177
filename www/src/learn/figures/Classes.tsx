import { Picture } from '../../ui/picture';
import { described, type Analysed } from './analysed';

/** Rooted hypermaps, each class in a box of its own once they are `sorted`. */
export function Classes({ classes, sorted }: { classes: Analysed[][]; sorted: boolean }) {
  // Dealt out in turn, so that no class lies together.
  const dealt = classes
    .flatMap((rootings) => rootings.map((rooted, round) => ({ rooted, round })))
    .sort((a, b) => a.round - b.round);
  // A class calls them out by these letters, which stay when they are sorted.
  const letter = (own: Analysed) =>
    String.fromCodePoint(65 + dealt.findIndex(({ rooted }) => rooted === own));
  const picture = (rooted: Analysed) => (
    <div key={JSON.stringify(rooted.hypermap)} class="learn-thumbnail">
      <Picture
        hypermap={rooted.hypermap}
        label={`${letter(rooted)}. ${described(rooted)} The root is dart 1.`}
        rooted
        thumbnail
        tints={false}
      />
      <b aria-hidden="true">{letter(rooted)}</b>
    </div>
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
