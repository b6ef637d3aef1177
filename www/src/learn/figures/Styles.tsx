import { useState } from 'preact/hooks';

import { Cycles, highlightOf, usePointing } from '../../ui/cycles';
import type { PictureStyle } from '../../ui/picture';
import { Segmented } from '../../ui/Segmented';
import { Drawn } from './Drawn';
import type { Analysed } from './analysed';

const STYLES = { regions: 'Regions', bipartite: 'Bipartite', medial: 'Medial' };

/** One hypermap in a choice of styles. The part that is picked stays lit from style to style. */
export function Styles({ of }: { of: Analysed }) {
  const [style, setStyle] = useState<PictureStyle>('regions');
  const pointing = usePointing(of);
  const { part = { kind: 'hyperedge', dart: 1 }, onPoint, onPick } = pointing;
  return (
    <>
      <Segmented<PictureStyle> label="Picture" options={STYLES} value={style} onChange={setStyle} />
      <Drawn
        of={of}
        style={style}
        highlight={highlightOf(part)}
        onPoint={onPoint}
        onPick={onPick}
        onTints={pointing.onTints}
      />
      <Cycles cycles={of.cycles} {...pointing} part={part} />
    </>
  );
}
