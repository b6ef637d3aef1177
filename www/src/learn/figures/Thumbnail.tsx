import { useRef } from 'preact/hooks';

import { Enlarge, Picture } from '../../ui/picture';
import { type Analysed, described } from './analysed';

interface Props {
  of: Analysed;
  letter: string;
  rooted?: boolean;
}

/** A, B, C and so on, by which a class calls the pictures out. */
export function letterAt(place: number): string {
  return String.fromCharCode('A'.charCodeAt(0) + place);
}

/** Enlarged, it is a full picture, with labels. */
export function Thumbnail({ of, letter, rooted = false }: Props) {
  const small = useRef<HTMLDivElement>(null);
  const label = `${letter}. ${described(of)}${rooted ? ' The root is dart 1.' : ''}`;
  const picture = { hypermap: of.hypermap, label, rooted, tints: false };
  return (
    <div class="learn-thumbnail">
      <div ref={small}>
        <Picture {...picture} thumbnail />
      </div>
      <b aria-hidden="true">{letter}</b>
      <Enlarge tapped={small}>
        <Picture {...picture} />
      </Enlarge>
    </div>
  );
}
