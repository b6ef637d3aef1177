import { useRef } from 'preact/hooks';

import { type Limits, type Place, surfaceLane } from '../../engine/pictures';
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
  place: Place;
  isEmpty: boolean;
  limits: Limits;
}

async function drawn({ family, genus, size }: Place, job: Job) {
  const { hypermap } = await surfaceLane.call('gridExample', [{ family, genus, size }], job);
  if (!hypermap) return undefined;
  const style = family === 'maps' ? 'map' : 'bipartite';
  const { options } = pictureRequest({ hypermap, style, thumbnail: true }, 'page');
  return {
    hypermap,
    markup: (await surfaceLane.call('drawSurface', [{ hypermap, options }], job)).text,
  };
}

/** One hypermap of a grid on its surface, or the bare surface if there is none to draw. */
export function SurfaceExample({ place, isEmpty, limits }: Props) {
  const { family, genus, size } = place;
  const darts = FAMILIES[family].darts * size;
  const isDrawn = !isEmpty && genus <= limits.surfaceGenus && darts <= READABLE_DARTS;
  const bare = useBareSurface(genus);
  // Its progress would only distract from the grid, so the task is not told of it.
  const { value } = useTask([family, genus, size, isDrawn], async ({ signal }) =>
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
