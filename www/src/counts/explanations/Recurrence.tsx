import { Fragment } from 'preact';

import { type Family, type Place, type RootedCell, slowLane } from '../../engine/enumeration';
import { FAMILIES } from '../../state/families';
import { countsLink } from '../../state/links';
import { BigNumber } from '../../ui/BigNumber';
import { Table } from '../../ui/Table';
import { TaskStatus } from '../../ui/TaskStatus';
import { Term } from '../../ui/Term';
import { useTask } from '../../ui/useTask';
import { cellInWords, sizeInWords } from '../../ui/words';

const AUTHORS = { hypermaps: 'Kazarian and Zograf', maps: 'Carrell and Chapuy' };

function Signed({ value }: { value: string }) {
  return (
    <>
      {value.startsWith('-') && '−'}
      <BigNumber value={value.replace('-', '')} />
    </>
  );
}

function SmallerCell({
  family,
  place,
  count,
}: {
  family: Family;
  place: RootedCell;
  count: string;
}) {
  const { genus, size, cell } = place;
  const { vertices, hyperedges, faces } = cell;
  const numbers = family === 'maps' ? [vertices, faces] : [vertices, hyperedges, faces];
  const words = `Genus ${genus}, ${sizeInWords(family, size)}, ${cellInWords(family, cell)}`;
  const content = (
    <>
      <BigNumber value={count} />
      <small>
        ({genus}; {size}; {numbers.join(', ')})
      </small>
    </>
  );
  // The sliders start at 1, so the map with no edge has no page.
  return size === 0 ? (
    <span title={words}>{content}</span>
  ) : (
    <a href={countsLink({ family, kind: 'rooted', ...place })} title={words}>
      {content}
    </a>
  );
}

/** Why a rooted cell has its number: the terms of the recurrence that counted it. */
export function Recurrence({ place }: { place: Place }) {
  const { family, size } = place;
  const task = useTask(place, (job) => slowLane.call('recurrenceSum', [place], job));
  if (!task.value) return <TaskStatus task={task} label="Finding the terms" />;
  const { terms, otherProducts, sum, count } = task.value;
  if (terms.length === 0)
    return <p>The recurrence starts here, from the hypermap with one dart.</p>;
  const unit = `${FAMILIES[family].unit}s`;
  const rows = terms.map(({ factor, cells, value }) => [
    <div class="counts-product">
      <Signed value={String(factor)} />
      {cells.map(([place, count], index) => (
        <Fragment key={index}>
          {' × '}
          <SmallerCell family={family} place={place} count={count} />
        </Fragment>
      ))}
    </div>,
    <Signed value={value} />,
  ]);
  if (otherProducts)
    rows.push([<>Further products of two cells</>, <Signed value={otherProducts} />]);
  return (
    <>
      <p>
        The <Term of="recurrence" /> of {AUTHORS[family]} makes it from smaller cells. Under each
        count is its cell: genus; {unit}; vertices, {family === 'hypermaps' && 'hyperedges, '}faces.
      </p>
      <div class="scroll" tabIndex={0} role="region" aria-label="Terms of the recurrence">
        <Table tableClass="counts-terms" textColumn={0} head={['Term', 'Value']} rows={rows} />
      </div>
      <p>
        They add up to <BigNumber value={sum} /> = ({sizeInWords(family, size)} + 1) ×{' '}
        <strong>
          <BigNumber value={count} />
        </strong>
        .
      </p>
    </>
  );
}
