import { useState } from 'preact/hooks';

import type { HypermapCycles } from '../../engine/explore';
import { cycleText, dartName, type Names } from '../cycles/notation';
import { useNodeColours } from '../nodeColours';
import type { Part } from '../picture';
import { counted } from '../words';

/** With more darts than this, the lists would part the picture from the actions, so they wait to be asked for. */
const LISTED_DARTS = 16;

interface Props {
  cycles: HypermapCycles;
  names: Names;
  chosen: Part | undefined;
  onPick: (part: Part) => void;
}

/** R, L and the darts. Each cycle and each dart is a button that does what a tap on the picture does. */
export function PartButtons({ cycles, names, chosen, onPick }: Props) {
  const [isWhole, setWhole] = useState(false);
  const { blackVertices } = useNodeColours();
  const darts = cycles.vertices.flat().sort((a, b) => a - b);
  const isLong = darts.length > LISTED_DARTS;
  const button = (kind: Part['kind'], dart: number, text: string, label: string) => (
    <button
      key={dart}
      class={`button small editor-${kind}`}
      aria-label={`${label} ${text}`}
      aria-pressed={chosen?.kind === kind && chosen.dart === dart}
      onClick={() => onPick({ kind, dart })}
    >
      {text}
    </button>
  );
  const nodes = (kind: Part['kind'], label: string, list: number[][]) =>
    list.map((cycle) => button(kind, Math.min(...cycle), cycleText(cycle, names, Infinity), label));
  return (
    <>
      {(isWhole || !isLong) && (
        <dl class="editor-parts">
          <dt>R =</dt>
          <dd>{nodes('vertex', blackVertices ? 'Black node' : 'White node', cycles.vertices)}</dd>
          <dt>L =</dt>
          <dd>
            {nodes('hyperedge', blackVertices ? 'White node' : 'Black node', cycles.hyperedges)}
          </dd>
          <dt>Darts</dt>
          <dd>{darts.map((dart) => button('dart', dart, dartName(dart, names), 'Dart'))}</dd>
        </dl>
      )}
      {isLong && (
        <button
          class="button small editor-more"
          aria-expanded={isWhole}
          onClick={() => setWhole(!isWhole)}
        >
          {isWhole ? 'Hide the lists' : `Show all ${counted(darts.length, 'dart')} and their nodes`}
        </button>
      )}
    </>
  );
}
