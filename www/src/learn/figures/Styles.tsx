import { useState } from 'preact/hooks';

import type { PictureStyle } from '../../ui/picture';
import { Segmented } from '../../ui/Segmented';
import { Linked } from './Drawn';
import type { Analysed } from './analysed';

const STYLES = { regions: 'Regions', bipartite: 'Bipartite', medial: 'Medial' };

/** One hypermap in a choice of styles. The part that is picked stays lit from style to style. */
export function Styles({ of }: { of: Analysed }) {
  const [style, setStyle] = useState<PictureStyle>('regions');
  return (
    <>
      <Segmented<PictureStyle> label="Picture" options={STYLES} value={style} onChange={setStyle} />
      <Linked of={of} style={style} usual={{ kind: 'hyperedge', dart: 1 }} />
    </>
  );
}
