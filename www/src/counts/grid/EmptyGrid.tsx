import { highestGenus, leastSize } from '../../state/families';
import { sizeInWords } from '../../ui/words';
import type { ChangeView, CountsView } from '../view';

/** Zero is an answer: this gives its reason, and the nearest grids that are not empty. */
export function EmptyGrid({ view, onMove }: { view: CountsView; onMove: ChangeView }) {
  const { family, genus, size } = view;
  const least = leastSize(family, genus);
  const highest = highestGenus(family, size);
  return (
    <div class="counts-empty stack">
      <h3>
        There are none: genus {genus} needs at least {sizeInWords(family, least)}.
      </h3>
      <p class="muted">
        {family === 'maps'
          ? 'By Euler’s formula, vertices + faces = edges + 2 − 2 × genus, and a map has at least one of each.'
          : 'By Euler’s formula, vertices + hyperedges + faces = darts + 2 − 2 × genus, and a hypermap has at least one of each.'}
      </p>
      <div class="row">
        <button class="button primary" onClick={() => onMove({ size: least })}>
          Go to {sizeInWords(family, least)}
        </button>
        <button class="button" onClick={() => onMove({ genus: highest })}>
          Go to genus {highest}, with {sizeInWords(family, size)}
        </button>
      </div>
    </div>
  );
}
