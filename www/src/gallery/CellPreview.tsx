import './gallery.css';

import { useEffect } from 'preact/hooks';

import type { RestrictedPlace } from '../engine/counts';
import { type Limits, quickLane } from '../engine/enumeration';
import { preloadPictures } from '../engine/pictures';
import { galleryLink } from '../state/links';
import { TaskStatus } from '../ui/TaskStatus';
import { useTask } from '../ui/useTask';
import { GalleryLink } from './GalleryLink';
import { Thumbnail } from './Thumbnail';

const SHOWN = 6;
/** Past these sizes, a picture a third as wide as the panel is a blot. */
const READABLE = { hypermaps: 30, maps: 15 };

/** The first few hypermaps of a cell, with a link to the rest. */
export function CellPreview({ place, limits }: { place: RestrictedPlace; limits: Limits }) {
  if (place.size <= READABLE[place.family]) return <Thumbnails place={place} />;
  return (
    <p class="muted">
      These are too large for small pictures.{' '}
      <GalleryLink place={place} limits={limits}>
        List them in the Gallery
      </GalleryLink>
    </p>
  );
}

function Thumbnails({ place }: { place: RestrictedPlace }) {
  const { family, kind, genus, size, cell, degrees } = place;
  const selection = { family, kind, genus, size, ...cell };
  // One more than is shown tells whether there are others.
  const request = { source: { selection, degrees }, position: '1', count: SHOWN + 1 };
  const task = useTask(request, (job) => quickLane.call('galleryItems', [request], job));
  useEffect(preloadPictures, []);

  if (task.status !== 'running' && task.status !== 'done') {
    return <TaskStatus task={task} label="Listing" />;
  }
  const items = task.value?.items;
  if (items?.length === 0) return <p class="muted">There is nothing to draw.</p>;
  return (
    <div class="stack">
      <ol class="gallery-preview" aria-label={`The first ${family}`} aria-busy={!items}>
        {items?.slice(0, SHOWN).map((item, offset) => (
          <li key={offset}>
            <Thumbnail item={item} selection={selection} which={`number ${offset + 1}`} />
          </li>
        ))}
      </ol>
      <a href={galleryLink(place)}>
        {items && items.length <= SHOWN ? 'Open in the Gallery' : 'See them all in the Gallery'}
      </a>
    </div>
  );
}
