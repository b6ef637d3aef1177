import { Lazy } from '../../ui/Lazy';
import { type DrawnProps, Frame } from './Drawn';

const load = () => import('../../ui/trueShape/TrueShapePicture');

interface Props extends DrawnProps {
  label: string;
  /** For more faces than there are tints, where two faces of one tint would seem to be the same face. */
  oneTint?: boolean;
}

/** A hypermap in its true shape, which can be dragged. */
export function Shaped({ of, caption, label, oneTint, ...picture }: Props) {
  return (
    <Frame caption={caption}>
      <div class={oneTint ? 'learn-one-tint' : undefined}>
        <Lazy load={load}>
          {({ default: Shape }) => (
            <Shape hypermap={of.hypermap} label={label} labels={false} enlargeable {...picture} />
          )}
        </Lazy>
      </div>
    </Frame>
  );
}
