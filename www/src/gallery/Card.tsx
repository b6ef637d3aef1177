import { Hand, RotateCw } from 'lucide-preact';

import type { GalleryItem, GallerySource } from '../engine/enumeration';
import { isOn } from '../state/route';
import { BigNumber } from '../ui/BigNumber';
import { PassportText } from '../ui/PassportText';
import { Reveal } from '../ui/Reveal';
import { AddToSet } from '../ui/sets/AddToSet';
import { firstQuestion } from '../ui/sets/firstQuestion';
import { counted } from '../ui/words';
import { Thumbnail } from './Thumbnail';

/** A longer N would crowd the card, and stands above the list anyway. */
const LENGTH_DIGITS = 12;

interface Props {
  item: GalleryItem;
  source: GallerySource;
  /** Its number among random draws. */
  draw: string | undefined;
  length: string | undefined;
}

export function Card({ item, source: { selection }, draw, length }: Props) {
  const { position, genus, cell, passport, automorphisms, chiral } = item;
  const showLength = length !== undefined && length.length <= LENGTH_DIGITS && !isOn('hide');
  // Within one cell the numbers of cycles never change, and the degrees say more.
  const inOneCell =
    selection.genus !== undefined &&
    selection.vertices !== undefined &&
    (selection.family === 'maps' || selection.hyperedges !== undefined);
  const cycles = [
    counted(cell.vertices, 'vertex'),
    counted(cell.hyperedges, selection.family === 'maps' ? 'edge' : 'hyperedge'),
    counted(cell.faces, 'face'),
  ];
  return (
    <li class="card stack gallery-card">
      <Thumbnail
        item={item}
        selection={selection}
        which={draw ? `of draw ${draw}` : `number ${position ?? ''}`}
      />
      <p class="gallery-caption">
        <span class="gallery-position">
          {position && !showLength && 'No. '}
          <strong>{position ? <BigNumber value={position} /> : `Draw ${draw ?? ''}`}</strong>
          {position && showLength && (
            <>
              {' of '}
              <BigNumber value={length} />
            </>
          )}
        </span>
        {selection.genus === undefined && (
          <span>
            genus{' '}
            <Reveal what="the genus" question={JSON.stringify(item.hypermap)}>
              {genus}
            </Reveal>
          </span>
        )}
      </p>
      {!isOn('hide') && (
        <small>
          {inOneCell && passport ? (
            <>
              degrees <PassportText passport={passport} />
            </>
          ) : (
            cycles.map((text) => text.replace(' ', '\u00a0')).join(', ')
          )}
        </small>
      )}
      <p class="row gallery-marks">
        {automorphisms > 1 && (
          <span class="gallery-mark">
            <RotateCw aria-hidden="true" />
            {automorphisms} symmetries
          </span>
        )}
        {chiral && (
          <span class="gallery-mark gallery-chiral">
            <Hand aria-hidden="true" />
            chiral
          </span>
        )}
        <AddToSet compact content={firstQuestion(item.hypermap)} />
      </p>
    </li>
  );
}
