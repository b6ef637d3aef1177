import './figures.css';
import './diagrams.css';
import './tables.css';

import type { ComponentChildren } from 'preact';

import { type CycleKind, Cycles, highlightOf, usePointing } from '../../ui/cycles';
import { type Part, Picture, type PictureProps } from '../../ui/picture';
import { described, type Analysed, written } from './analysed';

export interface DrawnProps extends Partial<PictureProps> {
  of: Analysed;
  caption?: ComponentChildren;
  /** Holds the picture back, since it would give the answer away. */
  covered?: boolean;
}

/** A square that shrinks to the height that the figure has left, with a caption. */
export function Frame(props: { caption?: ComponentChildren; children: ComponentChildren }) {
  return (
    <figure class="stack learn-drawn">
      <div class="learn-frame">{props.children}</div>
      {props.caption && <figcaption>{props.caption}</figcaption>}
    </figure>
  );
}

export function Drawn({ of, caption, covered, ...picture }: DrawnProps) {
  if (covered) return <Covered caption={caption} />;
  return (
    <Frame caption={caption}>
      <Picture hypermap={of.hypermap} label={described(of)} enlargeable {...picture} />
    </Frame>
  );
}

/** The place of a picture that would give the answer away. */
export function Covered({ caption }: { caption: ComponentChildren }) {
  return (
    <Frame caption={caption}>
      <div class="learn-covered" role="img" aria-label="Hidden until you predict">
        ?
      </div>
    </Frame>
  );
}

export function SideBySide({ children }: { children: ComponentChildren }) {
  return <div class="learn-side-by-side">{children}</div>;
}

/** `name` tells it from another hypermap beside it. */
export function Pair({ of, name }: { of: Analysed; name?: string | undefined }) {
  return (
    <span class={`learn-pair ${name ? 'learn-named' : ''}`}>
      {name && <strong>{name}</strong>} <span>R = {written(of, 'vertex')}</span>{' '}
      <span>L = {written(of, 'hyperedge')}</span>
    </span>
  );
}

interface LinkedProps extends DrawnProps {
  only?: CycleKind[];
  /** The part that is lit while no other is. */
  usual?: Part;
}

/** A picture and its cycles. Pointing at a part of one lights it up in the other. */
export function Linked({ only, usual, highlight, ...drawn }: LinkedProps) {
  const pointing = usePointing(JSON.stringify(drawn.of.hypermap));
  const { part = usual, onPoint, onPick, onTints } = pointing;
  const lit = part ? highlightOf(part) : highlight;
  return (
    <>
      <Drawn {...drawn} highlight={lit} onPoint={onPoint} onPick={onPick} onTints={onTints} />
      <Cycles cycles={drawn.of.cycles} only={only} {...pointing} part={part} />
    </>
  );
}
