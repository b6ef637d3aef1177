import type { ComponentChild } from 'preact';
import { useState } from 'preact/hooks';

import type { HypermapCycles } from '../../engine/explore';
import { cycleText, dartName, type Names } from '../cycles/notation';
import type { Part } from '../picture';
import { counted } from '../words';

/** With more darts than this, each list shows only its first few buttons until all are asked for. */
const LISTED_DARTS = 16;
const FIRST_BUTTONS = 4;

interface Props {
  cycles: HypermapCycles;
  names: Names;
  chosen: Part | undefined;
  onPick: (part: Part) => void;
}

/** R, L and the darts. Each cycle and each dart is a button that does what a tap on the picture does. */
export function PartButtons({ cycles, names, chosen, onPick }: Props) {
  const [isWhole, setWhole] = useState(false);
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
  const listed = (buttons: ComponentChild[]) => {
    const isCut = isLong && !isWhole && buttons.length > FIRST_BUTTONS;
    return <dd>{isCut ? [buttons.slice(0, FIRST_BUTTONS), '…'] : [buttons]}</dd>;
  };
  return (
    <>
      <dl class="editor-parts">
        <dt>R =</dt>
        {listed(nodes('vertex', 'White node', cycles.vertices))}
        <dt>L =</dt>
        {listed(nodes('hyperedge', 'Black node', cycles.hyperedges))}
        <dt>Darts</dt>
        {listed(darts.map((dart) => button('dart', dart, dartName(dart, names), 'Dart')))}
      </dl>
      {isLong && (
        <button class="button small editor-more" onClick={() => setWhole(!isWhole)}>
          {isWhole ? 'Show fewer' : `Show all ${counted(darts.length, 'dart')} and their nodes`}
        </button>
      )}
    </>
  );
}
