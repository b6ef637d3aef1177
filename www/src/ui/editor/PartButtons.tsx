import type { HypermapCycles } from '../../engine/explore';
import type { Part } from '../picture';

interface Props {
  cycles: HypermapCycles;
  chosen: Part | undefined;
  onPick: (part: Part) => void;
}

/** R, L and the darts. Each cycle and each dart is a button that does what a tap on the picture does. */
export function PartButtons({ cycles, chosen, onPick }: Props) {
  const button = (kind: Part['kind'], dart: number, text: string, label: string) => (
    <button
      key={dart}
      class={`button small editor-${kind}`}
      aria-label={label}
      aria-pressed={chosen?.kind === kind && chosen.dart === dart}
      onClick={() => onPick({ kind, dart })}
    >
      {text}
    </button>
  );
  const nodes = (kind: Part['kind'], colour: string, list: number[][]) =>
    list.map((cycle) =>
      button(kind, Math.min(...cycle), `(${cycle.join()})`, `${colour} node (${cycle.join()})`),
    );
  const darts = cycles.vertices.flat().sort((a, b) => a - b);
  return (
    <dl class="editor-parts">
      <dt>R =</dt>
      <dd>{nodes('vertex', 'White', cycles.vertices)}</dd>
      <dt>L =</dt>
      <dd>{nodes('hyperedge', 'Black', cycles.hyperedges)}</dd>
      <dt>Darts</dt>
      <dd>{darts.map((dart) => button('dart', dart, String(dart), `Dart ${dart}`))}</dd>
    </dl>
  );
}
