import { plot, type PlotOptions } from '@observablehq/plot';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Props {
  /** What the plot shows, for someone who cannot see it. */
  description: string;
  /** The marks and scales. `rem` is the root font size in pixels, which the projector switch raises. */
  options: (rem: number, width: number) => PlotOptions;
}

/** An Observable Plot as wide as its box. It is drawn again when `description` or the width changes. */
export function Chart({ description, options }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<{ width: number; rem: number }>();

  useLayoutEffect(() => {
    const box = host.current;
    if (!box) return;
    const observer = new ResizeObserver(() => {
      const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
      setSize({ width: box.clientWidth, rem });
    });
    observer.observe(box);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (!host.current || !size?.width) return;
    const { width, rem } = size;
    const picture = plot({
      width,
      height: host.current.clientHeight,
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
  }, [description, size]);

  return <div class="series-chart" ref={host} role="img" aria-label={description} />;
}

/** About `count` round, whole ticks from 0 to `max`. Left alone, Plot would mark half a dart. */
export function wholeTicks(max: number, count: number) {
  const step = [1, 2, 5, 10, 20, 50, 100].find((step) => max / step <= count) ?? 200;
  const ticks = Array.from({ length: Math.floor(max / step) + 1 }, (_, i) => i * step);
  return { ticks, tickFormat: 'd' };
}
