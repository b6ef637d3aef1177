import { FAMILIES } from '../../state/families';
import { Fold } from '../../ui/Fold';
import { Lazy } from '../../ui/Lazy';
import { linesInWords, linesThrough } from '../line';
import type { SelectionProps } from '../selection/Selection';
import { sameCell } from '../view';

/** Where the number on show comes from, and where it leads. Each part waits until it is opened. */
export function Explanations({ view, count, limits, onChange }: SelectionProps) {
  const { family, kind, genus, size, cell, line } = view;
  const place = { family, kind, genus, size, cell };
  const number = cell
    ? count?.grid?.cells.find((other) => sameCell(other, cell))?.count
    : count?.total;
  const splitSize = family === 'maps' ? limits.sequencedEdges : limits.sequencedDarts;
  const empty = count?.total === '0';
  return (
    <>
      {kind === 'unsensed' && number !== undefined && !empty && !line && (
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
      {kind === 'sensed' && !empty && !line && (
        <Fold key="burnside" name="why" title="Why this sensed number?">
          <Lazy load={() => import('./Burnside')}>
            {({ Burnside }) => <Burnside place={place} />}
          </Lazy>
        </Fold>
      )}
      {kind === 'rooted' && cell && (
        <Fold key="recurrence" name="why" title="Why this rooted number?">
          <Lazy load={() => import('./Recurrence')}>
            {({ Recurrence }) => <Recurrence place={place} />}
          </Lazy>
        </Fold>
      )}
      {kind === 'rooted' && cell && size <= splitSize && (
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
