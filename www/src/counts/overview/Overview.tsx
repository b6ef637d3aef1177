import './overview.css';

import { ChevronDown, ChevronLeft, ChevronRight, ChevronUp } from 'lucide-preact';
import type { ComponentChildren, RefObject, TargetedKeyboardEvent } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

import type { Limits, TableRange } from '../../engine/counts';
import { FAMILIES } from '../../state/families';
import { isOn } from '../../state/route';
import { ARROWS } from '../../ui/arrows';
import { logScale } from '../../ui/magnitude';
import { TaskStatus } from '../../ui/TaskStatus';
import { useTask } from '../../ui/useTask';
import { degreesInWords, sizeInWords } from '../../ui/words';
import { ShortNumber } from '../numbers/ShortNumber';
import { overviewReach } from '../reach';
import type { CountsView } from '../view';
import { blockTotals, sumsBySize } from './blockTotals';
import { ColumnHeading } from './ColumnHeading';

/** The table shows the block that holds the sliders' position. The first is the paper's appendix. */
const BLOCK = { sizes: 14, genera: 7 };
const FULL_DIGITS = 15;

/** One of the blocks into which `least` to `most` is cut. The last overlaps the one before, to be full. */
function block(index: number, length: number, least: number, most: number): TableRange {
  const to = Math.min(most, least + (index + 1) * length - 1);
  return { from: Math.max(least, to - length + 1), to };
}

const valuesOf = ({ from, to }: TableRange) =>
  Array.from({ length: to - from + 1 }, (_, step) => from + step);

type Position = Pick<CountsView, 'genus' | 'size'>;

const keyOf = ({ genus, size }: Position) => `${genus},${size}`;

interface PageButtonProps {
  label: string;
  isBlocked: boolean;
  onClick: () => void;
  children: ComponentChildren;
}

/** It is never `disabled`, since it would then lose the focus at the last page. */
function PageButton({ label, isBlocked, onClick, children }: PageButtonProps) {
  return (
    <button
      class="button small"
      aria-label={label}
      title={label}
      aria-disabled={isBlocked}
      onClick={isBlocked ? undefined : onClick}
    >
      {children}
    </button>
  );
}

interface Props {
  section: RefObject<HTMLElement | null>;
  view: CountsView;
  limits: Limits;
  onMove: (place: Position, byKey: boolean) => void;
}

export function Overview({ section, view, limits, onMove }: Props) {
  const { family, kind, genus, size, degrees } = view;
  const reach = overviewReach(limits, view);
  const sliderBlock = {
    row: Math.floor((size - 1) / BLOCK.sizes),
    column: Math.floor(genus / BLOCK.genera),
  };
  // A block that was paged to stays only until the view changes.
  const viewKey = [family, kind, genus, size, reach.size].join();
  const [paged, setPaged] = useState({ ...sliderBlock, viewKey });
  const { row, column } = paged.viewKey === viewKey ? paged : sliderBlock;
  const showBlock = (row: number, column: number) => setPaged({ row, column, viewKey });
  const sizes = block(row, BLOCK.sizes, 1, reach.size);
  const genera = block(column, BLOCK.genera, 0, reach.genus);

  // The sequences of a restriction are often wanted over all genera, so those have a column too.
  const request = { family, kind, sizes, genera: degrees ? undefined : genera, degrees };
  const totals = useTask(request, (job) => blockTotals(request, job));
  const { layers = [], stop } = totals.value ?? {};
  const counts = new Map(layers.map((total) => [keyOf(total), total.count]));
  const sums = degrees && sumsBySize(layers);
  const termsOf = (genus: number) =>
    valuesOf(sizes).flatMap((size) => counts.get(keyOf({ genus, size })) ?? []);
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
    const [right, down] = step;
    const next = { genus: from.genus + right, size: from.size + down };
    if (next.genus < 0 || next.genus > reach.genus) return;
    if (next.size < 1 || next.size > reach.size) return;
    onMove(next, true);
  }

  function totalText(count: string | undefined, size: number) {
    if (stop && size >= stop.size) return <span class="muted">–</span>;
    if (count === undefined) return totals.value && <span class="muted">0</span>;
    return isOn('hide') ? '?' : <ShortNumber value={count} room={FULL_DIGITS} />;
  }

  const unit = `${FAMILIES[family].unit}s`;
  const showsSliders = row === sliderBlock.row && column === sliderBlock.column;
  const tabStop = showsSliders ? view : { genus: genera.from, size: sizes.from };
  const cell = (place: Position, key: number) => {
    const count = counts.get(keyOf(place));
    const heat = count === undefined || isOn('hide') ? 0 : 0.15 + scale.position(count);
    return (
      <td key={key} style={{ '--heat': heat }}>
        <button
          aria-current={keyOf(place) === keyOf(view) || undefined}
          tabIndex={keyOf(place) === keyOf(tabStop) ? 0 : -1}
          onClick={() => onMove(place, false)}
          onKeyDown={(event) => onKeyDown(event, place)}
        >
          <span class="visually-hidden">
            Genus {place.genus}, {sizeInWords(family, place.size)}:{' '}
          </span>
          {totalText(count, place.size)}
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
            {degrees && `Only ${degreesInWords(degrees)}. `}
            Choose a total to move the sliders there. Each column links to the OEIS.
          </p>
        </div>
        <div class="row">
          <PageButton
            label={`Show fewer ${unit}`}
            isBlocked={row === 0}
            onClick={() => showBlock(row - 1, column)}
          >
            <ChevronUp aria-hidden="true" />
          </PageButton>
          <PageButton
            label={`Show more ${unit}`}
            isBlocked={sizes.to >= reach.size}
            onClick={() => showBlock(row + 1, column)}
          >
            <ChevronDown aria-hidden="true" />
          </PageButton>
          <PageButton
            label="Show lower genera"
            isBlocked={column === 0}
            onClick={() => showBlock(row, column - 1)}
          >
            <ChevronLeft aria-hidden="true" />
          </PageButton>
          <PageButton
            label="Show higher genera"
            isBlocked={genera.to >= reach.genus}
            onClick={() => showBlock(row, column + 1)}
          >
            <ChevronRight aria-hidden="true" />
          </PageButton>
        </div>
      </div>
      <div class="scroll">
        <table ref={table} aria-labelledby="counts-overview">
          <thead>
            <tr>
              <th scope="col">{unit}</th>
              {sums && <ColumnHeading view={view} genus={undefined} terms={[...sums.values()]} />}
              {valuesOf(genera).map((genus, key) => (
                <ColumnHeading key={key} view={view} genus={genus} terms={termsOf(genus)} />
              ))}
            </tr>
          </thead>
          <tbody>
            {valuesOf(sizes).map((size, key) => (
              <tr key={key}>
                <th scope="row">{size}</th>
                {sums && <td class="counts-sum">{totalText(sums.get(size), size)}</td>}
                {valuesOf(genera).map((genus, key) => cell({ genus, size }, key))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {stop && (
        <small>
          The totals stop before {sizeInWords(family, stop.size)}. {stop.reason}
        </small>
      )}
      <TaskStatus task={totals} label="Counting the totals" />
    </section>
  );
}
