import { plot, type PlotOptions } from '@observablehq/plot';
import { useLayoutEffect, useRef } from 'preact/hooks';

import { useBox } from '../../ui/useBox';

interface Props {
  /** What the plot shows, for someone who cannot see it. */
  description: string;
  /** The marks and scales. `rem` is the root font size in pixels, which the projector switch raises. */
  options: (rem: number, width: number) => PlotOptions;
}

/** An Observable Plot as wide as its box. It is drawn again when `description` or the width changes. */
export function Chart({ description, options }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const box = useBox(host);

  useLayoutEffect(() => {
    const { width, height, em: rem } = box;
    if (!host.current || !width) return;
    const picture = plot({
      width,
      height,
      marginLeft: 3.2 * rem,
      marginRight: rem,
      marginTop: 2 * rem,
      marginBottom: 2.6 * rem,
      ...options(rem, width),
    });
    // The security policy forbids Plot's own style element, so series.css stands in for it.
    picture.querySelector('style')?.remove();
    picture.setAttribute('aria-hidden', 'true');
    host.current.replaceChildren(picture);
  }, [description, box]);

  return <div class="series-chart" ref={host} role="img" aria-label={description} />;
}

/** About `count` round, whole ticks from 0 to `max`. Left alone, Plot would mark half a dart. */
export function wholeTicks(max: number, count: number) {
  const step = [1, 2, 5, 10, 20, 50, 100].find((step) => max / step <= count) ?? 200;
  const ticks = Array.from({ length: Math.floor(max / step) + 1 }, (_, i) => i * step);
  return { ticks, tickFormat: 'd' };
}
