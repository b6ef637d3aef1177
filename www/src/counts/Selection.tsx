import type { ComponentChildren } from 'preact';

import type { Kind, Limits } from '../engine/counts';
import { GalleryLink } from '../gallery/GalleryLink';
import { Fold } from '../ui/Fold';
import { Lazy } from '../ui/Lazy';
import { Term } from '../ui/Term';
import { Burnside } from './Burnside';
import { ExactNumber } from './ExactNumber';
import { Primer } from './Primer';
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
      <Term of="unsensed">Unsensed</Term>: each shape and its mirror image count as one. No formula
      is used: they are listed one by one.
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
  const { family, kind, genus, size, cell } = view;
  const place = { family, kind, genus, size, cell };
  const chosen = cell && count?.grid?.cells.find((other) => sameCell(other, cell));
  const empty = count?.total === '0';
  return (
    <aside class="card stack counts-selection" aria-labelledby="counts-selection">
      <div class="row spread">
        <h2 id="counts-selection" class="counts-eyebrow">
          {cell ? 'Selected cell' : 'What is counted'}
        </h2>
        {cell && (
          <button class="button small quiet" onClick={() => onChange({ cell: undefined })}>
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
      {kind === 'sensed' && !empty && (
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
    </aside>
  );
}
