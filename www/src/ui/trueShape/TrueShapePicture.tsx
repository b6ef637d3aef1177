import './trueShape.css';

import { Crosshair, RotateCcw, ZoomIn, ZoomOut } from 'lucide-preact';
import { useEffect, useRef } from 'preact/hooks';

import type { PictureProps } from '../picture/options';
import { type Highlight, LISTS, type Part } from '../picture/parts';
import { PictureCanvas } from '../picture/PictureCanvas';
import { partAt } from '../picture/pointing';
import { type ViewButton, ViewButtons } from '../picture/ViewButtons';
import { attachGestures, pixelOf } from './gestures';
import { MIDDLE } from './journey';
import { useJourney } from './useJourney';

const GROWTH = 2;
/** How far an arrow key takes the eye, in pixels. The picture goes the other way. */
const STRIDE = 60;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [STRIDE, 0],
  ArrowRight: [-STRIDE, 0],
  ArrowUp: [0, STRIDE],
  ArrowDown: [0, -STRIDE],
};

/** The part that is lit in the primary tone. */
function litPart(highlights: readonly Highlight[]): Part | undefined {
  const kinds = Object.keys(LISTS) as Part['kind'][];
  return highlights
    .filter(({ tone }) => tone !== 'secondary')
    .flatMap((set) =>
      kinds.flatMap((kind) => (set[LISTS[kind]] ?? []).map((dart) => ({ kind, dart }))),
    )[0];
}

/** A hypermap on the sphere, the flat torus or the Poincaré disc. Without `zoomable` it has only a reset. */
export default function TrueShapePicture(props: PictureProps) {
  const { journey, frame, busy, pending } = useJourney(props);
  const { zoom = 1, isHome = true } = frame ?? {};
  const canvas = useRef<HTMLDivElement>(null);
  const lit = litPart([props.highlight ?? []].flat());

  const reset = {
    name: 'Reset the view',
    key: '0',
    Icon: RotateCcw,
    off: isHome,
    act: () => journey?.reset(),
  };
  const buttons: ViewButton[] = [
    {
      name: lit ? `Centre this ${lit.kind}` : 'Pick a node or a face to centre it',
      key: 'c',
      Icon: Crosshair,
      off: !lit,
      act: () => lit && journey?.centre({ ...lit, near: MIDDLE }),
    },
    {
      name: 'Zoom in',
      key: '+',
      Icon: ZoomIn,
      off: false,
      act: () => journey?.nudge(0, 0, GROWTH),
    },
    {
      name: 'Zoom out',
      key: '-',
      Icon: ZoomOut,
      off: zoom < 1.0001,
      act: () => journey?.nudge(0, 0, 1 / GROWTH),
    },
    reset,
  ];
  const latestButtons = useRef(buttons);
  latestButtons.current = buttons;

  useEffect(() => {
    const element = canvas.current;
    if (!element || !journey) return;
    const listening = new AbortController();
    const { signal } = listening;
    function onKey(event: KeyboardEvent): void {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const arrow = ARROWS[event.key];
      const button = latestButtons.current.find(({ key }) => key === event.key.replace('=', '+'));
      if (arrow) journey?.nudge(...arrow);
      button?.act?.();
      if (!arrow && !button) return;
      event.preventDefault();
      // A lesson would take the arrow as a step.
      event.stopPropagation();
    }
    const onDoubleClick = (event: MouseEvent) => {
      const part = partAt(event, element);
      if (part) journey.centre({ ...part, near: pixelOf(event, element) });
    };
    attachGestures(element, signal, (gesture) => journey.follow(gesture));
    element.addEventListener('dblclick', onDoubleClick, { signal });
    element.parentElement?.addEventListener('keydown', onKey, { signal });
    return () => listening.abort();
  }, [journey]);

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
        <div class="true-shape-reset">
          <ViewButtons buttons={[reset]} />
        </div>
      )}
    </PictureCanvas>
  );
}
