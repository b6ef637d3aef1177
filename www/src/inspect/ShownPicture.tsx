import type { Facts, Limits } from '../engine/explore';
import { updateParams } from '../state/route';
import { Lazy } from '../ui/Lazy';
import { Notice } from '../ui/Notice';
import { Picture, type PictureProps } from '../ui/picture';
import { VIEW_KEYS, type ViewKey, VIEWS } from './views';

interface Props extends PictureProps {
  shown: ViewKey;
  facts: Facts;
  limits: Limits;
}

/** The picture in the chosen view. Past that view's limit, it offers the views that reach further. */
export function ShownPicture({ shown, facts, limits, ...picture }: Props) {
  const { load, pastLimit } = VIEWS[shown];
  const limit = pastLimit(facts, limits);
  if (limit) {
    const others = VIEW_KEYS.filter((view) => !VIEWS[view].pastLimit(facts, limits));
    const offers = others.map((view) => (
      <button key={view} class="button small" onClick={() => updateParams({ view })}>
        {VIEWS[view].title} view
      </button>
    ));
    return (
      <div class="inspect-past-limit">
        <Notice action={offers}>{limit} This hypermap is past that.</Notice>
      </div>
    );
  }
  if (!load) return <Picture {...picture} />;
  return (
    <Lazy key={shown} load={load}>
      {({ default: Shown }) => <Shown {...picture} genus={facts.genus} />}
    </Lazy>
  );
}
