import type { Cell } from '../../engine/counts';
import { isOn } from '../../state/route';
import { BigNumber } from '../../ui/BigNumber';
import { Reveal } from '../../ui/Reveal';
import { Segmented } from '../../ui/Segmented';
import { TaskStatus } from '../../ui/TaskStatus';
import type { Task } from '../../ui/useTask';
import { sizeInWords } from '../../ui/words';
import { TrailingExample } from '../example/TrailingExample';
import { objectsInWords } from '../numbers/describe';
import { ExactNumber } from '../numbers/ExactNumber';
import { ShortNumber } from '../numbers/ShortNumber';
import { limitOf } from '../reach';
import type { Count } from '../useCount';
import { type Display, displaysOf, type ViewProps } from '../view';
import { CellTable } from './CellTable';
import { EmptyGrid } from './EmptyGrid';
import { MapChart } from './MapChart';
import { Triangle } from './triangle/Triangle';

const DISPLAYS: Record<Display, string> = { triangle: 'Triangle', table: 'Table', total: 'Total' };

/** A longer total is rounded above the grid, which would otherwise jump as the sliders move. */
const HEADLINE_DIGITS = 15;

/** A table of longer numbers needs the whole width. */
const NARROW_TABLE_DIGITS = 30;

/** Where the picture of the surface stands, if the screen is wide. */
function picturePlace(display: Display, total = ''): 'corner' | 'beside' | 'below' {
  if (display === 'triangle' && total !== '0') return 'corner';
  return display === 'table' && total.length > NARROW_TABLE_DIGITS ? 'below' : 'beside';
}

interface Props extends ViewProps {
  count: Task<Count>;
}

function Stage({ view, count, onChange }: Props) {
  const { value, latest } = count;
  const select = (cell: Cell | undefined, byKey: boolean) =>
    onChange({ cell, line: undefined }, byKey ? 'cell' : undefined);
  if (value?.total === '0') return <EmptyGrid view={view} onMove={onChange} />;
  if (value && view.display === 'total') return <ExactNumber place={view} count={value.total} />;
  if (value?.grid && view.display === 'table') {
    return (
      <div class="stack">
        {view.family === 'maps' && (
          <MapChart cells={value.grid.cells} selected={view.cell} onSelect={select} />
        )}
        <CellTable
          family={view.family}
          cells={value.grid.cells}
          selected={view.cell}
          onSelect={select}
        />
      </div>
    );
  }
  const grid = latest?.grid;
  if (view.display === 'triangle' && grid?.family === 'hypermaps' && grid.cells.length > 0) {
    return (
      <Triangle
        cells={grid.cells}
        outdated={!value}
        selected={view.cell}
        line={view.line}
        onSelect={select}
        onSelectLine={(line) => onChange({ cell: undefined, line })}
      />
    );
  }
  // A triangle's room is kept for it, so that what stands below hardly moves when it comes.
  return <div class={view.display === 'triangle' ? 'counts-frame' : 'counts-waiting'} />;
}

export function GridCard(props: Props) {
  const { view, count, limits, onChange } = props;
  const { family, kind, genus, size, display } = view;
  const total = count.value?.total;
  const { grids, totals } = limitOf(limits, view);
  const showsGrid = display !== 'total';
  const isTotalRounded = total !== undefined && total.length > HEADLINE_DIGITS;
  return (
    <section class="card stack counts-grid" aria-labelledby="counts-grid">
      <div class="counts-heading">
        <h2 id="counts-grid">
          Genus {genus}, {sizeInWords(family, size)}
        </h2>
        <Segmented
          label="View"
          options={DISPLAYS}
          only={displaysOf(family)}
          value={display}
          onChange={(display) => onChange({ display })}
        />
        {showsGrid && (
          <p class="counts-total">
            {total !== undefined && (
              <>
                <Reveal what="the total" question={[family, kind, genus, size].join()}>
                  <strong>
                    <ShortNumber value={total} room={HEADLINE_DIGITS} />
                  </strong>
                </Reveal>{' '}
                {objectsInWords(view, total)}
                <span class="counts-spare-words"> in total</span>
              </>
            )}
          </p>
        )}
      </div>
      <div class="counts-stage stack" data-picture={picturePlace(display, total)}>
        <Stage {...props} />
        <TrailingExample view={view} total={total} limits={limits} />
        <div class="counts-status">
          <TaskStatus task={count} label="Counting" />
        </div>
      </div>
      {showsGrid && isTotalRounded && !isOn('hide') && (
        <p class="counts-part muted">
          The exact total is <BigNumber value={total} />.
        </p>
      )}
      {showsGrid && size === grids.size && totals.size > size && (
        <small>
          Grids stop here. “Total” goes on to {sizeInWords(family, totals.size)} or more.
        </small>
      )}
    </section>
  );
}
