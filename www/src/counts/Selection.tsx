import type { ComponentChildren } from 'preact';

import type { Kind, Limits } from '../engine/counts';
import { GalleryLink } from '../gallery/GalleryLink';
import { FAMILIES } from '../state/families';
import { Fold } from '../ui/Fold';
import { Lazy } from '../ui/Lazy';
import { Term } from '../ui/Term';
import { Burnside } from './Burnside';
import { ExactNumber } from './ExactNumber';
import { linesInWords, linesThrough } from './line';
import { Primer } from './Primer';
import { SelectedLine } from './SelectedLine';
import type { Count } from './useCount';
import { type ChangeView, type CountsView, sameCell } from './view';

const KINDS: Record<Kind, ComponentChildren> = {
  rooted: (
    <>
      <Term of="rooted">Rooted</Term>: one dart is marked, so each shape counts once for each
      different choice of that dart.
    </>
  ),
  sensed: (
    <>
      <Term of="sensed">Sensed</Term> (also called unrooted): each shape counts once, and its mirror
      image counts too if it differs.
    </>
  ),
  unsensed: (
    <>
      <Term of="unsensed">Unsensed</Term>: each shape and its mirror image count as one.
    </>
  ),
};

interface Props {
  view: CountsView;
  count: Count | undefined;
  limits: Limits;
  onChange: ChangeView;
}

/** The panel beside the grid: the selected cell, or else how to read the grid. */
export function Selection({ view, count, limits, onChange }: Props) {
  const { family, kind, genus, size, cell, line } = view;
  const place = { family, kind, genus, size, cell };
  const chosen = cell && count?.grid?.cells.find((other) => sameCell(other, cell));
  const number = cell ? chosen?.count : count?.total;
  const empty = count?.total === '0';
  return (
    <aside class="card stack counts-selection" aria-labelledby="counts-selection">
      <div class="row spread">
        <h2 id="counts-selection" class="counts-eyebrow">
          {cell ? 'Selected cell' : line ? 'Selected line' : 'What is counted'}
        </h2>
        {(cell ?? line) && (
          <button
            class="button small quiet"
            onClick={() => onChange({ cell: undefined, line: undefined })}
          >
            Clear
          </button>
        )}
      </div>
      {chosen && <ExactNumber place={place} count={chosen.count} />}
      {cell ? (
        <div class="counts-part">
          <Lazy load={() => import('../gallery/CellPreview')}>
            {({ CellPreview }) => <CellPreview place={place} limits={limits} />}
          </Lazy>
        </div>
      ) : line ? (
        <SelectedLine place={place} line={line} limits={limits} />
      ) : (
        <>
          <Primer view={view} />
          <p>{KINDS[kind]}</p>
          {!empty && view.display !== 'total' && (
            <GalleryLink class="button" place={place} limits={limits}>
              See them in the Gallery
            </GalleryLink>
          )}
        </>
      )}
      {kind === 'unsensed' && number !== undefined && !empty && !line && (
        <Fold key="mirror" title="Why this unsensed number?">
          <Lazy load={() => import('./MirrorImages')}>
            {({ MirrorImages }) => (
              <MirrorImages
                place={place}
                count={number}
                isTotal={view.display === 'total'}
                limits={limits}
              />
            )}
          </Lazy>
        </Fold>
      )}
      {kind === 'sensed' && !empty && !line && (
        <Fold key="burnside" title="Why this sensed number?">
          <Burnside place={place} />
        </Fold>
      )}
      {kind === 'rooted' && cell && (
        <Fold key="degrees" title="Split by root degree">
          <Lazy load={() => import('./RootDegrees')}>
            {({ RootDegrees }) => <RootDegrees place={place} cell={cell} />}
          </Lazy>
        </Fold>
      )}
      {cell && (
        <Fold key="sequence" title={`Sequence by ${FAMILIES[family].unit}s`}>
          {family === 'hypermaps' && (
            <div class="row" role="group" aria-label="Lines through this cell">
              Whole lines:
              {linesThrough(cell).map((line) => (
                <button
                  key={line.axis}
                  class="button small"
                  onClick={() => onChange({ cell: undefined, line })}
                >
                  {linesInWords([line])}
                </button>
              ))}
            </div>
          )}
          <Lazy load={() => import('./sequence/Sequence')}>
            {({ CellSequence }) => <CellSequence place={place} cell={cell} limits={limits} />}
          </Lazy>
        </Fold>
      )}
    </aside>
  );
}
