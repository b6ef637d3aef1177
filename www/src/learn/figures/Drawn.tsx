import './figures.css';

import type { ComponentChildren } from 'preact';

import { type CycleKind, Cycles, highlightOf, usePointing } from '../../ui/cycles';
import { Picture, type PictureProps } from '../../ui/picture';
import { described, type Analysed, written } from './analysed';

export interface DrawnProps extends Partial<PictureProps> {
  of: Analysed;
  caption?: ComponentChildren;
}

/** A square that shrinks to the height that the figure has left, with a caption. */
export function Frame(props: { caption?: ComponentChildren; children: ComponentChildren }) {
  return (
    <figure class="learn-drawn">
      <div class="learn-frame">{props.children}</div>
      {props.caption && <figcaption>{props.caption}</figcaption>}
    </figure>
  );
}

export function Drawn({ of, caption, ...picture }: DrawnProps) {
  return (
    <Frame caption={caption}>
      <Picture hypermap={of.hypermap} label={described(of)} {...picture} />
    </Frame>
  );
}

/** The place of a picture that would give the answer away. */
export function Covered({ caption }: { caption: string }) {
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

export function Pair({ of }: { of: Analysed }) {
  return (
    <span class="learn-pair">
      <span>R = {written(of, 'vertex')}</span> <span>L = {written(of, 'hyperedge')}</span>
    </span>
  );
}

/** A picture and its cycles. Pointing at a part of one lights it up in the other. */
export function Linked({ only, highlight, ...drawn }: DrawnProps & { only?: CycleKind[] }) {
  const pointing = usePointing(JSON.stringify(drawn.of.hypermap));
  const { part, onPoint, onPick } = pointing;
  const lit = part ? highlightOf(part) : highlight;
  return (
    <>
      <Drawn
        {...drawn}
        highlight={lit}
        onPoint={onPoint}
        onPick={onPick}
        onTints={pointing.onTints}
      />
      <Cycles cycles={drawn.of.cycles} only={only} {...pointing} />
    </>
  );
}
