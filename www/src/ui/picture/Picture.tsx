import './picture.css';

import { useId, useLayoutEffect, useRef } from 'preact/hooks';

import { TaskStatus } from '../TaskStatus';
import { emphasise, exposeWidths } from './emphasis';
import { Hatching } from './Hatching';
import type { PictureOptions } from './options';
import type { Highlight, Part } from './parts';
import { partAt } from './pointing';
import { useMarkup } from './useMarkup';
import { ZoomControls } from './ZoomControls';

export interface PictureProps extends PictureOptions {
  /** The text alternative. */
  label: string;
  highlight?: Highlight | readonly Highlight[] | undefined;
  /** Darts x whose step to R(L(x)) is shown inside their face. The last is the present step. */
  walk?: number | readonly number[] | undefined;
  /** Told the part under the pointer, and undefined when there is none. */
  onPoint?: ((part: Part | undefined) => void) | undefined;
  /** Told the part that is clicked or tapped. */
  onPick?: ((part: Part) => void) | undefined;
  /** Adds panning and zooming, by pointer, buttons and keyboard. */
  zoomable?: boolean | undefined;
}

/** A hypermap on its surface, in a square as wide as its parent. */
export function Picture(props: PictureProps) {
  const { label, thumbnail, zoomable, highlight = [], walk = [], onPoint, onPick } = props;
  const { markup, pending } = useMarkup(props);
  const canvas = useRef<HTMLDivElement>(null);
  const pointed = useRef<Part | undefined>(undefined);
  const id = useId();
  const highlights = [highlight].flat();
  const steps = [walk].flat();

  useLayoutEffect(() => {
    const svg = canvas.current?.querySelector('svg');
    if (!svg) return;
    // The canvas is the image, and carries the text alternative.
    svg.setAttribute('aria-hidden', 'true');
    exposeWidths(svg);
  }, [markup]);
  useLayoutEffect(() => {
    if (canvas.current) emphasise(canvas.current, highlights, steps);
  }, [markup, JSON.stringify([highlights, steps])]);

  const partUnder = (event: MouseEvent) =>
    canvas.current ? partAt(event, canvas.current) : undefined;

  function point(part: Part | undefined): void {
    if (part?.kind === pointed.current?.kind && part?.dart === pointed.current?.dart) return;
    pointed.current = part;
    onPoint?.(part);
  }

  function pick(event: MouseEvent): void {
    const part = partUnder(event);
    if (part) onPick?.(part);
  }

  return (
    <div
      class={`picture ${thumbnail ? 'picture-thumbnail' : ''}`}
      aria-busy={pending?.status === 'running'}
      style={{
        '--primary-hatching': `url(#${id}-primary)`,
        '--secondary-hatching': `url(#${id}-secondary)`,
      }}
    >
      <div
        ref={canvas}
        class={`picture-canvas ${onPick ? 'picture-pickable' : ''}`}
        role="img"
        aria-label={label}
        tabIndex={zoomable ? 0 : undefined}
        onPointerMove={onPoint && ((event) => point(partUnder(event)))}
        onPointerLeave={() => point(undefined)}
        onClick={onPick && pick}
        // The core writes this, and escapes the users' labels in it.
        dangerouslySetInnerHTML={{ __html: markup ?? '' }}
      />
      {highlights.length > 0 && <Hatching id={id} />}
      {zoomable && markup && <ZoomControls canvas={canvas} markup={markup} />}
      {pending && (
        <div class="picture-status">
          {/* A thumbnail is often inside a link, where a button has no place. */}
          {!thumbnail && <TaskStatus task={pending} label="Drawing" />}
          {thumbnail && pending.status === 'failed' && (
            <small title={pending.error instanceof Error ? pending.error.message : undefined}>
              No picture
            </small>
          )}
        </div>
      )}
    </div>
  );
}
