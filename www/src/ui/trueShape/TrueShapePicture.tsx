import './trueShape.css';

import { Crosshair, RotateCcw, ZoomIn, ZoomOut } from 'lucide-preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

import { Enlarge } from '../picture/Enlarge';
import { MIDDLE, pixelOf } from '../picture/gestures';
import { enlarged, type PictureProps } from '../picture/options';
import { type Highlight, LISTS, type Part } from '../picture/parts';
import { PictureCanvas } from '../picture/PictureCanvas';
import { partAt } from '../picture/pointing';
import { useHandling } from '../picture/useHandling';
import { useLeastLabel } from '../picture/useLeastLabel';
import { type ViewButton, ViewButtons } from '../picture/ViewButtons';
import { useViewer } from './useViewer';

const GROWTH = 2;
/** How far an arrow key takes the eye, in pixels. The picture goes the other way. */
const ARROW_STEP = 60;

/** The part that is lit in the primary tone. */
function litPart(highlights: readonly Highlight[]): Part | undefined {
  const kinds = Object.keys(LISTS) as Part['kind'][];
  for (const highlight of highlights) {
    if (highlight.tone === 'secondary') continue;
    for (const kind of kinds) {
      const dart = highlight[LISTS[kind]]?.[0];
      if (dart !== undefined) return { kind, dart };
    }
  }
  return undefined;
}

/** A hypermap on the sphere, the flat torus or the Poincaré disc. Without `zoomable` it has only a reset. */
export default function TrueShapePicture(props: PictureProps) {
  const canvas = useRef<HTMLDivElement>(null);
  const { leastLabel, measure } = useLeastLabel(canvas, props);
  const { viewer, frame, busy, pending } = useViewer(props, leastLabel);
  useLayoutEffect(measure, [viewer, frame?.markup]);
  const { zoom = 1, camera } = frame ?? {};
  const lit = litPart([props.highlight ?? []].flat());

  const reset = {
    name: 'Reset the view',
    key: '0',
    Icon: RotateCcw,
    off: !camera,
    act: () => viewer?.reset(),
  };
  const buttons: ViewButton[] = [
    {
      name: lit ? `Centre this ${lit.kind}` : 'Pick a node or a face to centre it',
      key: 'c',
      Icon: Crosshair,
      off: !lit,
      act: () => lit && viewer?.centre({ ...lit, near: MIDDLE }),
    },
    {
      name: 'Zoom in',
      key: '+',
      Icon: ZoomIn,
      off: false,
      act: () => viewer?.nudge(0, 0, GROWTH),
    },
    {
      name: 'Zoom out',
      key: '-',
      Icon: ZoomOut,
      off: zoom < 1.0001,
      act: () => viewer?.nudge(0, 0, 1 / GROWTH),
    },
    reset,
  ];
  useHandling(canvas, {
    buttons,
    onArrow: (right, down) => viewer?.nudge(-ARROW_STEP * right, -ARROW_STEP * down),
    onGesture: (gesture) => viewer?.follow(gesture),
  });

  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element || !viewer) return;
    const onDoubleClick = (event: MouseEvent) => {
      const part = partAt(event, element);
      if (part) viewer.centre({ ...part, near: pixelOf(event, element) });
    };
    element.addEventListener('dblclick', onDoubleClick);
    return () => element.removeEventListener('dblclick', onDoubleClick);
  }, [viewer]);

  return (
    <PictureCanvas
      {...props}
      canvas={canvas}
      markup={frame?.markup}
      pending={pending}
      busy={busy}
      movable
    >
      {props.zoomable ? (
        <div class="picture-zoom">
          <small>
            {zoom < 1.05
              ? 'Drag to move'
              : `Zoom × ${zoom.toLocaleString('en', { maximumSignificantDigits: 2 })}`}
            <span class="true-shape-hint">, double-click to centre</span>
          </small>
          <ViewButtons buttons={buttons} />
        </div>
      ) : (
        <div class="picture-reset">
          <ViewButtons buttons={[reset]} />
        </div>
      )}
      {/* Two taps centre a part, so one does not enlarge it. */}
      {props.enlargeable && frame && (
        <Enlarge>
          <TrueShapePicture {...enlarged(props)} camera={camera} />
        </Enlarge>
      )}
    </PictureCanvas>
  );
}
