import { updateParams } from '../state/route';
import { Lazy } from '../ui/Lazy';
import { Notice } from '../ui/Notice';
import { type Camera, Picture, type PictureProps } from '../ui/picture';
import { type ViewKey, VIEWS } from './views';

/** The picture in the chosen view. The link follows its camera. */
export function ShownPicture({
  shown,
  genus,
  ...props
}: PictureProps & { shown: ViewKey; genus: number }) {
  const { load, camera } = VIEWS[shown];
  const onCamera = (moved: Camera | undefined) =>
    updateParams({ [camera.param]: moved?.join() }, { replace: true });
  const picture = { ...props, onCamera };
  if (!load) return <Picture {...picture} />;
  return (
    <Lazy key={shown} load={load}>
      {({ default: Shown }) => <Shown {...picture} genus={genus} />}
    </Lazy>
  );
}

/** Why the chosen view has no picture, and the views that may have one. */
export function NoPicture({ reason, others }: { reason: string; others: ViewKey[] }) {
  return (
    <div class="inspect-refusal">
      <Notice>
        <p>{reason}</p>
        <div class="row">
          {others.map((view) => (
            <button key={view} class="button small" onClick={() => updateParams({ view })}>
              {VIEWS[view].title} view
            </button>
          ))}
        </div>
      </Notice>
    </div>
  );
}
