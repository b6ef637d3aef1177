import type { Conjugate } from '../../engine/belyi';
import { isFoldOpen, setFoldOpen } from '../../state/folds';
import { useNodeColours } from '../../ui/nodeColours';
import { Picture } from '../../ui/picture';
import PlanePicture from '../../ui/plane/PlanePicture';
import { signed } from '../../ui/words';
import { keptColours, showSource } from '../source';
import { RootPlot } from './RootPlot';

/** More pictures than this wait for a button, since they share a worker with the large one. */
const FIRST_SHOWN = 12;
const ALL_SHOWN = 'conjugates';

interface Props {
  conjugates: Conjugate[];
  /** The one on show. */
  own: Conjugate;
  /** Draws them in the complex plane, as the large picture is. */
  isInPlane: boolean;
}

/** The hypermaps of an orbit, each with its root. Choosing one puts it on the page. */
export function Conjugates({ conjugates, own, isInPlane }: Props) {
  const { blackVertices } = useNodeColours();
  const Thumbnail = isInPlane ? PlanePicture : Picture;
  const roots = conjugates.flatMap((conjugate) => conjugate.roots);
  const isWhole = isFoldOpen(ALL_SHOWN);
  const shown = conjugates.filter((it, place) => isWhole || place < FIRST_SHOWN || it === own);

  function choose(conjugate: Conjugate): void {
    if (conjugate === own) return;
    const { R, L } = conjugate.hypermap;
    showSource({ R: R.join(), L: L.join(), ...keptColours(blackVertices) });
  }

  return (
    <>
      <ul class="equation-conjugates" aria-label="Conjugates">
        {shown.map((conjugate) => {
          const place = conjugates.indexOf(conjugate);
          return (
            <li key={place}>
              <button aria-pressed={conjugate === own} onClick={() => choose(conjugate)}>
                <Thumbnail
                  thumbnail
                  hypermap={conjugate.hypermap}
                  blackVertices={blackVertices}
                  label={`Conjugate ${place + 1}`}
                />
                <span class="equation-root">
                  <RootPlot roots={roots} marked={conjugate.roots} />
                  <span>{signed(conjugate.label)}</span>
                </span>
              </button>
            </li>
          );
        })}
      </ul>
      {conjugates.length > FIRST_SHOWN && (
        <button class="button small" onClick={() => setFoldOpen(ALL_SHOWN, !isWhole)}>
          {isWhole ? 'Show fewer' : `Show all ${conjugates.length} conjugates`}
        </button>
      )}
    </>
  );
}
