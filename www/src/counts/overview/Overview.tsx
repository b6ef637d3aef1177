import './overview.css';

import { ChevronDown, ChevronLeft, ChevronRight, ChevronUp } from 'lucide-preact';
import type { RefObject, TargetedKeyboardEvent } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

import { countTotals, type Limits, type TableRange } from '../../engine/counts';
import { FAMILIES } from '../../state/families';
import { isOn } from '../../state/route';
import { ARROWS } from '../../ui/arrows';
import { logScale } from '../../ui/magnitude';
import { TaskStatus } from '../../ui/TaskStatus';
import { useTask } from '../../ui/useTask';
import { sizeInWords } from '../../ui/words';
import { ShortNumber } from '../numbers/ShortNumber';
import { oeisEntry } from '../oeis';
import { overviewReach } from '../reach';
import type { CountsView } from '../view';

/** The table shows the block that holds the sliders' position. The first is the paper's appendix. */
const BLOCK = { sizes: 14, genera: 7 };
const FULL_DIGITS = 15;

function block(index: number, length: number, least: number, most: number): TableRange {
  const to = Math.min(most, least + (index + 1) * length - 1);
  return { from: Math.max(least, to - length + 1), to };
}

const valuesOf = ({ from, to }: TableRange) =>
  Array.from({ length: to - from + 1 }, (_, step) => from + step);

type Position = Pick<CountsView, 'genus' | 'size'>;

interface Props {
  section: RefObject<HTMLElement | null>;
  view: CountsView;
  limits: Limits;
  onMove: (place: Position, byKey: boolean) => void;
}

export function Overview({ section, view, limits, onMove }: Props) {
  const { family, kind, genus, size } = view;
  const reach = overviewReach(limits, view);
  const home = {
    row: Math.floor((size - 1) / BLOCK.sizes),
    column: Math.floor(genus / BLOCK.genera),
  };
  const here = [family, kind, genus, size, reach.size].join();
  const [paged, setPaged] = useState({ ...home, from: here });
  const { row, column } = paged.from === here ? paged : home;
  const sizes = block(row, BLOCK.sizes, 1, reach.size);
  const genera = block(column, BLOCK.genera, 0, reach.genus);

  const request = { family, kind, sizes, genera };
  const totals = useTask(request, (job) => countTotals(request, job));
  const counts = new Map(
    totals.value?.map((total) => [`${total.genus},${total.size}`, total.count]),
  );
  const scale = logScale([...counts.values()]);

  const table = useRef<HTMLTableElement>(null);
  useLayoutEffect(() => {
    if (!table.current?.contains(document.activeElement)) return;
    table.current.querySelector<HTMLElement>('[aria-current]')?.focus();
  }, [genus, size]);
  // On a narrow screen, bring the current column into view without moving the page.
  useEffect(() => {
    const box = table.current?.parentElement;
    const current = box?.querySelector('[aria-current]');
    if (!box || !current) return;
    box.scrollLeft += current.getBoundingClientRect().right - box.getBoundingClientRect().right + 2;
  }, [genus, totals.value]);

  function onKeyDown(event: TargetedKeyboardEvent<HTMLElement>, from: Position): void {
    const step = ARROWS[event.key];
    if (!step || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = { genus: from.genus + step[0], size: from.size + step[1] };
    if (next.genus >= 0 && next.genus <= reach.genus && next.size >= 1 && next.size <= reach.size) {
      onMove(next, true);
    }
  }

  const pager = (
    label: string,
    Icon: typeof ChevronUp,
    blocked: boolean,
    rows: number,
    columns: number,
  ) => (
    <button
      class="button small"
      aria-label={label}
      title={label}
      aria-disabled={blocked}
      onClick={() => blocked || setPaged({ row: row + rows, column: column + columns, from: here })}
    >
      <Icon aria-hidden="true" />
    </button>
  );

  const unit = `${FAMILIES[family].unit}s`;
  const tabStop =
    row === home.row && column === home.column ? view : { genus: genera.from, size: sizes.from };
  const cell = (place: Position, key: number) => {
    const count = counts.get(`${place.genus},${place.size}`);
    const is = (other: typeof place) => other.genus === place.genus && other.size === place.size;
    const covered = count !== undefined && isOn('hide');
    return (
      <td key={key} style={{ '--heat': count && !covered ? 0.15 + scale.position(count) : 0 }}>
        <button
          aria-current={is(view) || undefined}
          tabIndex={is(tabStop) ? 0 : -1}
          onClick={() => onMove(place, false)}
          onKeyDown={(event) => onKeyDown(event, place)}
        >
          <span class="visually-hidden">
            Genus {place.genus}, {sizeInWords(family, place.size)}:{' '}
          </span>
          {covered ? (
            '?'
          ) : count ? (
            <ShortNumber value={count} room={FULL_DIGITS} />
          ) : (
            totals.value && <span class="muted">0</span>
          )}
        </button>
      </td>
    );
  };

  return (
    <section ref={section} class="card stack counts-overview" aria-labelledby="counts-overview">
      <div class="row spread">
        <div>
          <h2 id="counts-overview">Totals by genus and {unit}</h2>
          <p class="muted">
            Choose a total to move the sliders there. Each column links to the OEIS.
          </p>
        </div>
        <div class="row">
          {pager(`Show fewer ${unit}`, ChevronUp, row === 0, -1, 0)}
          {pager(`Show more ${unit}`, ChevronDown, sizes.to >= reach.size, 1, 0)}
          {pager('Show lower genera', ChevronLeft, column === 0, 0, -1)}
          {pager('Show higher genera', ChevronRight, genera.to >= reach.genus, 0, 1)}
        </div>
      </div>
      <div class="scroll">
        <table ref={table} aria-labelledby="counts-overview">
          <thead>
            <tr>
              <th scope="col">{unit}</th>
              {valuesOf(genera).map((value, key) => {
                const entry = oeisEntry(family, kind, value);
                return (
                  <th key={key} scope="col">
                    genus {value}
                    {entry && (
                      <a href={`https://oeis.org/${entry}`} target="_blank" rel="noreferrer">
                        {entry}
                      </a>
                    )}
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {valuesOf(sizes).map((size, key) => (
              <tr key={key}>
                <th scope="row">{size}</th>
                {valuesOf(genera).map((genus, key) => cell({ genus, size }, key))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <TaskStatus task={totals} label="Counting the totals" />
    </section>
  );
}
