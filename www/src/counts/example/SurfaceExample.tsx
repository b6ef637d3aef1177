import { useRef } from 'preact/hooks';

import type { RestrictedPlace } from '../../engine/counts';
import { enumerationLane } from '../../engine/enumeration';
import { type Limits, surfaceLane } from '../../engine/pictures';
import type { Job } from '../../engine/protocol';
import { FAMILIES } from '../../state/families';
import { inspectLink } from '../../state/links';
import { pictureRequest } from '../../ui/picture/options';
import { PictureCanvas } from '../../ui/picture/PictureCanvas';
import { useBareSurface } from '../../ui/surface/useBareSurface';
import { useTask } from '../../ui/useTask';
import { counted, sizeInWords } from '../../ui/words';

/** With more, a picture this small is a tangle. */
const READABLE_DARTS = 30;

interface Props {
  place: RestrictedPlace;
  isEmpty: boolean;
  limits: Limits;
}

/** A search among some degrees holds up nothing else. */
const searchLane = enumerationLane();

/** Under a restriction, it is the first that the Gallery lists. */
async function exampleOf({ family, genus, size, degrees }: RestrictedPlace, job: Job) {
  const grid = { family, genus, size };
  if (!degrees) return (await surfaceLane.call('gridExample', [grid], job)).hypermap;
  const source = { selection: { ...grid, kind: 'rooted' as const }, degrees };
  const { items } = await searchLane.call(
    'galleryItems',
    [{ source, position: '1', count: 1 }],
    job,
  );
  return items[0]?.hypermap;
}

async function drawn(place: RestrictedPlace, job: Job) {
  const hypermap = await exampleOf(place, job);
  if (!hypermap) return undefined;
  const style = place.family === 'maps' ? 'map' : 'bipartite';
  const { options } = pictureRequest({ hypermap, style, thumbnail: true }, 'page');
  return {
    hypermap,
    markup: (await surfaceLane.call('drawSurface', [{ hypermap, options }], job)).text,
  };
}

/** One hypermap of a grid on its surface, or the bare surface if there is none to draw. */
export function SurfaceExample({ place, isEmpty, limits }: Props) {
  const { family, genus, size, degrees } = place;
  const darts = FAMILIES[family].darts * size;
  const isDrawn = !isEmpty && genus <= limits.surfaceGenus && darts <= READABLE_DARTS;
  const bare = useBareSurface(genus);
  // Its progress would only distract from the grid, so the task is not told of it.
  const { value } = useTask([family, genus, size, degrees, isDrawn], async ({ signal }) =>
    isDrawn ? drawn(place, { signal }) : undefined,
  );
  const surface = genus === 0 ? 'a sphere' : `a surface with ${counted(genus, 'hole')}`;
  const label = value
    ? `One with ${sizeInWords(family, size)}, on ${surface}`
    : `Genus ${genus}: ${surface}`;
  const canvas = useRef(null);
  const picture = (
    <PictureCanvas
      label={label}
      canvas={canvas}
      markup={value?.markup ?? bare}
      pending={undefined}
      thumbnail
    />
  );
  return value ? (
    <a href={inspectLink(value.hypermap, { view: 'surface' })} title="Inspect it, and turn it">
      {picture}
      <small aria-hidden="true">Turn this one</small>
    </a>
  ) : (
    <div>
      {picture}
      <small aria-hidden="true">{bare && `Genus ${genus}`}</small>
    </div>
  );
}
