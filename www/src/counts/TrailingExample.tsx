import './example.css';

import { useEffect, useMemo, useState } from 'preact/hooks';

import type { ExampleProps, SurfaceExample } from './SurfaceExample';

const PAUSE_MS = 200;

/**
 * The grid comes first: the picture's code and its worker are fetched, and each new picture is begun, only
 * once a grid has been on show for a moment. `isReady` says that one is.
 */
export function TrailingExample({ isReady, ...props }: ExampleProps & { isReady: boolean }) {
  const { family, genus, size } = props.place;
  const key = [family, genus, size].join();
  const [paused, setPaused] = useState<{ key: string; props: ExampleProps; Example: typeof SurfaceExample }>();
  useEffect(() => {
    if (!isReady) return;
    let isWanted = true;
    const timer = setTimeout(() => {
      import('./SurfaceExample').then(
        ({ SurfaceExample: Example }) => isWanted && setPaused({ key, props, Example }),
        // The page is whole without it.
        () => undefined,
      );
    }, PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [key, isReady]);
  const example = useMemo(() => paused && <paused.Example {...paused.props} />, [paused]);
  return (
    <div class="counts-example" data-outdated={paused?.key !== key || undefined}>
      {example}
    </div>
  );
}
