import { highlightOf, usePointing } from '../../ui/cycles';
import { Lazy } from '../../ui/Lazy';
import { described } from './analysed';
import { Drawn, type DrawnProps, Frame } from './Drawn';

const load = () => import('../../ui/surface/SurfacePicture');

/** A hypermap in its polygon and on its surface. Pointing at a part of one lights it up in the other. */
export function TwoViews({ of, highlight, walk }: DrawnProps) {
  const { part, onPoint, onPick } = usePointing(JSON.stringify(of.hypermap));
  const linked = { highlight: part ? highlightOf(part) : highlight, walk, onPoint, onPick };
  return (
    <div class="learn-two-views">
      <Drawn of={of} {...linked} caption="Cut open" />
      <Frame caption="Glued up. Drag to turn it.">
        <Lazy load={load}>
          {({ default: Surface }) => (
            <Surface
              hypermap={of.hypermap}
              genus={of.genus}
              label={`${described(of)} It lies on its surface.`}
              enlargeable
              {...linked}
            />
          )}
        </Lazy>
      </Frame>
    </div>
  );
}
