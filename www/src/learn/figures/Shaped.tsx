import { Lazy } from '../../ui/Lazy';
import { type DrawnProps, Frame } from './Drawn';

const load = () => import('../../ui/trueShape/TrueShapePicture');

/** A hypermap in its true shape, which can be dragged. */
export function Shaped({ of, caption, label, ...picture }: DrawnProps & { label: string }) {
  return (
    <Frame caption={caption}>
      <Lazy load={load}>
        {({ default: Shape }) => (
          <Shape hypermap={of.hypermap} label={label} labels={false} {...picture} />
        )}
      </Lazy>
    </Frame>
  );
}
