import type { Nearest } from '../engine/counts';
import { sizeInWords } from '../ui/words';
import type { ChangeView, CountsView } from './view';

interface Props {
  view: CountsView;
  nearest: Nearest;
  onMove: ChangeView;
}

/** Zero is an answer: this gives its reason, and the nearest grids that are not empty. */
export function EmptyGrid({ view: { family, genus, size }, nearest, onMove }: Props) {
  const { leastSize, highestGenus } = nearest;
  return (
    <div class="counts-empty stack">
      <h3>
        There are none: genus {genus} needs at least {sizeInWords(family, leastSize)}.
      </h3>
      <p class="muted">
        {family === 'maps'
          ? 'By Euler’s formula, vertices + faces = edges + 2 − 2 × genus, and a map has at least one of each.'
          : 'By Euler’s formula, vertices + hyperedges + faces = darts + 2 − 2 × genus, and a hypermap has at least one of each.'}
      </p>
      <div class="row">
        <button class="button primary" onClick={() => onMove({ size: leastSize })}>
          Go to {sizeInWords(family, leastSize)}
        </button>
        <button class="button" onClick={() => onMove({ genus: highestGenus })}>
          Go to genus {highestGenus}, with {sizeInWords(family, size)}
        </button>
      </div>
    </div>
  );
}
