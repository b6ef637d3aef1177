import { Dices } from 'lucide-preact';

import { type PosedItem, quickLane } from '../../../engine/explore';
import { href } from '../../../state/route';
import { type KeptSet, setTitle } from '../../../state/sets';
import { addWithinLimits } from '../../../ui/sets/adding';
import { TaskStatus } from '../../../ui/TaskStatus';
import { useTask } from '../../../ui/useTask';
import { newSeed } from '../../view';
import { HandOut } from './HandOut';
import { ItemEditor } from './ItemEditor';

/** What the core makes of each item, by the item's key. The words play no part, so typing asks for nothing. */
function usePosedItems({ items }: KeptSet) {
  const keys = items.map(({ key }) => key);
  const contents = items.map(({ content }) => content);
  return useTask([keys, contents], async (job) => {
    const posed = await quickLane.call('poseSet', [{ contents }], job);
    return new Map<string | undefined, PosedItem>(
      posed.items.map((item, place) => [keys[place], item]),
    );
  });
}

function WaysToAdd({ set }: { set: KeptSet }) {
  function addSeeded(): void {
    const seed = newSeed(0);
    void addWithinLimits(set.key, {
      type: 'seeded',
      kind: 'genus',
      level: 'easy',
      seed,
      problems: 3,
    });
  }
  return (
    <section class="stack set-ways">
      <h2>{set.items.length === 0 ? 'This set is empty' : 'Add more'}</h2>
      <ul>
        <li>
          For a problem, press <strong>Add to my set</strong> on{' '}
          <a href={href('inspect')}>Inspect</a>, on a card of the{' '}
          <a href={href('gallery')}>Gallery</a>, or on a selected cell of the{' '}
          <a href={href('counts')}>Counts</a>.
        </li>
        <li>
          For a slide, open any view, and press <strong>Add to my set as a slide</strong> under{' '}
          <strong>Share</strong>.
        </li>
      </ul>
      <div class="row">
        <button class="button" onClick={addSeeded}>
          <Dices aria-hidden="true" /> Add ready-made problems
        </button>
      </div>
    </section>
  );
}

export function Editor({ set }: { set: KeptSet }) {
  const posing = usePosedItems(set);
  // The last answer holds the cards still for the moment that the next one takes.
  const posed = posing.status === 'running' ? posing.latest : posing.value;
  const misfits = set.items.filter(({ key }) => posed?.get(key)?.misfit).length;
  return (
    <div class="set-editor">
      <div class="stack">
        <label class="field">
          Title
          <input
            value={set.title}
            placeholder="Untitled set"
            onInput={(event) => setTitle(set.key, event.currentTarget.value)}
          />
        </label>
        <ol class="stack set-items" aria-label="Items">
          {set.items.map((item, place) => (
            <ItemEditor
              key={item.key}
              set={set}
              item={item}
              place={place}
              posed={posed?.get(item.key)}
            />
          ))}
        </ol>
        <TaskStatus task={posing} label="Working out the answers" />
        <WaysToAdd set={set} />
      </div>
      {set.items.length > 0 && <HandOut set={set} misfits={misfits} />}
    </div>
  );
}
