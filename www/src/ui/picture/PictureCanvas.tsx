import './picture.css';

import type { ComponentChildren, RefObject } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';

import { Refusal } from '../../engine/protocol';
import { TaskStatus } from '../TaskStatus';
import type { Task } from '../useTask';
import { emphasise, exposeWidths } from './emphasis';
import { Hatching } from './Hatching';
import type { PictureProps } from './options';
import { type Part, readTints } from './parts';
import { partAt } from './pointing';

interface Props extends Omit<PictureProps, 'hypermap'> {
  /** Given the element that holds the SVG. */
  canvas: RefObject<HTMLDivElement | null>;
  /** SVG with the core's hooks. */
  markup: string | undefined;
  /** The work on the picture, until it is there. */
  pending: Task<unknown> | undefined;
  /** Whether the markup is about to change, although no task shows. */
  busy?: boolean;
  /** Whether it can be dragged and has keys, even without `zoomable`. */
  movable?: boolean;
  /** Whether its marks stand as close as they can, and so have little room to grow. */
  crowded?: boolean;
  /** The controls below the picture. */
  children?: ComponentChildren;
}

/** Shows the SVG of any view, with its highlights, its face walk and its pointing. */
export function PictureCanvas(props: Props) {
  const { label, thumbnail, zoomable, highlight = [], walk = [], onPoint, onPick } = props;
  const { canvas, markup, pending, busy = false, movable = false, children } = props;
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
    props.onTints?.(readTints(svg));
  }, [markup]);
  useLayoutEffect(() => {
    if (canvas.current) emphasise(canvas.current, highlights, steps);
  }, [markup, JSON.stringify([highlights, steps])]);

  const error = pending?.status === 'failed' ? pending.error : undefined;
  useLayoutEffect(() => {
    if (error instanceof Refusal) props.onRefusal?.(error.message);
  }, [error]);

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
      class={`picture ${thumbnail ? 'picture-thumbnail' : ''} ${movable ? 'picture-movable' : ''}`}
      aria-busy={busy || pending?.status === 'running'}
      style={{
        '--primary-hatching': `url(#${id}-primary)`,
        '--secondary-hatching': `url(#${id}-secondary)`,
      }}
    >
      <div
        ref={canvas}
        class={`picture-canvas ${onPick ? 'picture-pickable' : ''}`}
        data-crowded={props.crowded}
        role="img"
        aria-label={label}
        tabIndex={zoomable || movable ? 0 : undefined}
        // A drag moves the picture, and points at nothing.
        onPointerMove={onPoint && ((event) => point(event.buttons ? undefined : partUnder(event)))}
        onPointerLeave={() => point(undefined)}
        onClick={onPick && pick}
        // The core writes this, and escapes the users' labels in it.
        dangerouslySetInnerHTML={{ __html: markup ?? '' }}
      />
      {highlights.length > 0 && <Hatching id={id} />}
      {children}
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
