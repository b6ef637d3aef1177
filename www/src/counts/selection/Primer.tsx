import './primer.css';

import { Term } from '../../ui/Term';
import { presetOf } from '../degrees/presets';
import type { CountsView } from '../view';

/** A key to the words: one small planar hypermap with its parts named. */
function Key() {
  return (
    <svg
      class="counts-key"
      viewBox="0 0 320 132"
      role="img"
      aria-label="A hypermap: white vertices and black hyperedges, joined by darts that enclose faces."
    >
      <path class="face" d="M70 70C85 14 165 14 180 70C165 126 85 126 70 70" />
      <path d="M70 70C85 14 165 14 180 70C165 126 85 126 70 70M180 70L252 42M180 70L252 98" />
      <circle cx="70" cy="70" r="8" />
      <circle cx="252" cy="42" r="8" />
      <circle cx="252" cy="98" r="8" />
      <circle cx="180" cy="70" r="8" class="black" />
      <path class="pointer" d="M187 84L199 113" />
      <text x="34" y="75">
        vertex
      </text>
      <text x="125" y="75">
        face
      </text>
      <text x="125" y="19">
        dart
      </text>
      <text x="206" y="126">
        hyperedge
      </text>
    </svg>
  );
}

function surfaceInWords(genus: number): string {
  if (genus === 0) return 'the sphere';
  if (genus === 1) return 'the torus';
  return `a surface with ${genus} handles`;
}

export function Primer({ view }: { view: CountsView }) {
  const { family, genus, display, degrees } = view;
  const surface = `Genus ${genus} is ${surfaceInWords(genus)}.`;
  if (degrees) {
    const note = presetOf(family, degrees)?.note;
    return (
      <>
        <p>
          {surface} The <Term of="degree" /> of{' '}
          {family === 'maps'
            ? 'a vertex is the number of ends of edges at it, and that of a face is its number of sides. Loops and parallel edges are allowed.'
            : 'a vertex, hyperedge or face is its number of darts. A blank cell has none with the degrees allowed.'}
        </p>
        {note && <p>{note}</p>}
      </>
    );
  }
  if (family === 'maps') {
    return (
      <p>
        An ordinary <Term of="map" /> is a graph, with loops and parallel edges allowed, that cuts
        its surface into discs: its <Term of="face">faces</Term>. {surface} Exchanging{' '}
        <Term of="vertex">vertices</Term> and faces gives the <Term of="dual" /> map, so the counts
        read the same from both ends.
      </p>
    );
  }
  return (
    <>
      <Key />
      {display === 'total' ? (
        <p>{surface} A total adds up every number of vertices, hyperedges and faces.</p>
      ) : (
        <p>
          {surface} Each cell fixes the numbers of <Term of="vertex">vertices</Term>,{' '}
          <Term of="hyperedge">hyperedges</Term> and <Term of="face">faces</Term>. The three can{' '}
          <Term of="dual">exchange roles</Term>, which makes the triangle symmetric.
        </p>
      )}
    </>
  );
}
