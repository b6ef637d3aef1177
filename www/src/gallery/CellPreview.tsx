import './gallery.css';

import { quickLane } from '../engine/explore';
import { Refusal } from '../engine/protocol';
import { galleryLink, type Place } from '../state/links';
import { TaskStatus } from '../ui/TaskStatus';
import { useTask } from '../ui/useTask';
import { Thumbnail } from './Thumbnail';

const SHOWN = 6;

/** The first few hypermaps of a cell, with a link to the rest. */
export function CellPreview({ place }: { place: Place }) {
  const { family, kind, genus, size, cell } = place;
  const selection = { family, kind, genus, size, ...cell };
  // One more than is shown tells whether there are others.
  const request = { source: { selection }, position: '1', count: SHOWN + 1 };
  const task = useTask(request, (job) => quickLane.call('galleryItems', [request], job));

  if (task.status === 'failed' && task.error instanceof Refusal) {
    return <p class="muted">No pictures here. {task.error.message}</p>;
  }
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
