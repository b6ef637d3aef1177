import { partsOf } from '../../state/degrees';
import { FAMILIES } from '../../state/families';
import { Fold } from '../../ui/Fold';
import { Lazy } from '../../ui/Lazy';
import { linesInWords, linesThrough } from '../line';
import type { SelectionProps } from '../selection/Selection';
import { selectedCount } from '../useCount';
import { placeOf } from '../view';

/**
 * Where the number on show comes from, and where it leads. Each part waits until it is opened. Only Burnside's sum
 * and the sequence hold under a restriction of the degrees.
 */
export function Explanations({ view, count, limits, onChange }: SelectionProps) {
  const { family, kind, size, cell, line, degrees } = view;
  const place = { ...placeOf(view), cell };
  const number = selectedCount(count, cell);
  const splitSize = family === 'maps' ? limits.sequencedEdges : limits.sequencedDarts;
  const empty = number === '0';
  // The core gives Burnside's terms only where each set has one degree.
  const hasTerms = partsOf(family).every((part) => (degrees?.[part]?.length ?? 1) === 1);
  return (
    <>
      {kind === 'unsensed' && !degrees && number !== undefined && !empty && !line && (
        <Fold key="mirror" name="why" title="Why this unsensed number?">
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
      {kind === 'sensed' && hasTerms && !empty && !line && (
        <Fold key="burnside" name="why" title="Why this sensed number?">
          {degrees ? (
            <Lazy key="restricted" load={() => import('./RestrictedBurnside')}>
              {({ RestrictedBurnside }) => <RestrictedBurnside place={place} degrees={degrees} />}
            </Lazy>
          ) : (
            <Lazy key="whole" load={() => import('./Burnside')}>
              {({ Burnside }) => <Burnside place={place} />}
            </Lazy>
          )}
        </Fold>
      )}
      {kind === 'rooted' && !degrees && cell && (
        <Fold key="recurrence" name="why" title="Why this rooted number?">
          <Lazy load={() => import('./Recurrence')}>
            {({ Recurrence }) => <Recurrence place={place} />}
          </Lazy>
        </Fold>
      )}
      {kind === 'rooted' && !degrees && cell && size <= splitSize && (
        <Fold key="degrees" name="root-degree" title="Split by root degree">
          <Lazy load={() => import('./RootDegrees')}>
            {({ RootDegrees }) => <RootDegrees place={place} cell={cell} />}
          </Lazy>
        </Fold>
      )}
      {cell && (
        <Fold key="sequence" name="sequence" title={`Sequence by ${FAMILIES[family].unit}s`}>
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
          <Lazy load={() => import('../sequence/Sequence')}>
            {({ CellSequence }) => (
              <CellSequence view={view} cell={cell} limits={limits} onChange={onChange} />
            )}
          </Lazy>
        </Fold>
      )}
    </>
  );
}
