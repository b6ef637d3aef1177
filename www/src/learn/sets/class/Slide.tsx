import type { Ref } from 'preact';
import { useRef } from 'preact/hooks';

import { parseRoute, routeHash } from '../../../state/route';
import { useBox } from '../../../ui/useBox';

/** The pages are laid out for a screen that is this high below the header. */
const PAGE_HEIGHT = 690;

interface Props {
  /** What follows `#/` in its link. */
  view: string;
  /** It has the projector's large type, and shrinks until a whole screen of the page fits. */
  projected?: boolean;
  frameRef?: Ref<HTMLIFrameElement>;
  onLoad?: (frame: Window) => void;
}

/** Only the hash comes from the set. A browser may refuse to frame a page's own address, so the query differs. */
function addressOf(view: string, projected: boolean): string {
  const { page, params } = parseRoute(`#/${view}`);
  params.set('embed', '1');
  if (projected) params.set('projector', '1');
  return `${location.pathname.replace(/^\/+/, '/')}?slide${routeHash({ page, params })}`;
}

/** A live view of this site. */
export function Slide({ view, projected = false, frameRef, onLoad }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const { height } = useBox(box);
  const scale = projected && height > 0 ? Math.min(1, height / PAGE_HEIGHT) : 1;
  const side = `${100 / scale}%`;
  return (
    <div ref={box} class="set-slide">
      <iframe
        ref={frameRef ?? null}
        title="Slide"
        src={addressOf(view, projected)}
        style={{ width: side, height: side, transform: `scale(${scale})` }}
        onLoad={({ currentTarget: { contentWindow } }) => contentWindow && onLoad?.(contentWindow)}
      />
    </div>
  );
}
