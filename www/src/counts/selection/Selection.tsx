import './selection.css';

import type { ComponentChildren } from 'preact';

import type { Kind } from '../../engine/counts';
import { GalleryLink } from '../../gallery/GalleryLink';
import { Fold } from '../../ui/Fold';
import { Lazy } from '../../ui/Lazy';
import { AddToSet } from '../../ui/sets/AddToSet';
import { Term } from '../../ui/Term';
import { WhyZero } from '../degrees/WhyZero';
import { linesThrough } from '../line';
import { ExactNumber } from '../numbers/ExactNumber';
import { type Count, selectedCount } from '../useCount';
import { type CountsView, placeOf, type ViewProps } from '../view';
import { Primer } from './Primer';
import { SelectedLine } from './SelectedLine';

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

export interface SelectionProps extends ViewProps {
  count: Count | undefined;
}

function heading({ cell, line }: CountsView): string {
  if (cell) return 'Selected cell';
  return line ? 'Selected line' : 'What is counted';
}

/** The selected cell or line, or else how to read the grid. */
export function Selection({ view, count, limits, onChange }: SelectionProps) {
  const { kind, cell, line, chosen } = view;
  const place = { ...placeOf(view), cell };
  const number = selectedCount(count, cell);
  const empty = count?.total === '0';
  return (
    <>
      <div class="row spread">
        <h2 id="counts-selection" class="counts-eyebrow">
          {heading(view)}
        </h2>
        {cell && <AddToSet content={{ type: 'count', ...place }} />}
        {(cell ?? line) && (
          <button
            class="button small quiet"
            onClick={() => onChange({ cell: undefined, line: undefined })}
          >
            Clear
          </button>
        )}
      </div>
      {cell && number && <ExactNumber place={place} count={number} />}
      {cell && number === '0' && <WhyZero place={place} lines={linesThrough(cell)} />}
      {cell && number !== '0' && (
        <Fold name="by-degrees" title="By degrees" wanted={chosen.length > 0}>
          <Lazy load={() => import('../degrees/ByDegrees')}>
            {({ ByDegrees }) =>
              number && (
                <ByDegrees
                  place={place}
                  total={number}
                  chosen={chosen}
                  onChoose={(chosen) => onChange({ chosen })}
                />
              )
            }
          </Lazy>
        </Fold>
      )}
      {cell && number !== '0' && (
        <div class="counts-part counts-preview">
          <Lazy load={() => import('../../gallery/CellPreview')}>
            {({ CellPreview }) => <CellPreview place={place} limits={limits} />}
          </Lazy>
        </div>
      )}
      {line && <SelectedLine view={view} line={line} limits={limits} onChange={onChange} />}
      {!cell && !line && (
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
    </>
  );
}
