import type { GalleryOutline, GallerySource, Limits } from '../engine/enumeration';
import { cellWith, countLimit } from '../state/families';
import { countsLink } from '../state/links';
import { updateParams } from '../state/route';
import { BigNumber } from '../ui/BigNumber';
import { PassportText } from '../ui/PassportText';
import { Reveal } from '../ui/Reveal';
import { TaskStatus } from '../ui/TaskStatus';
import { Term } from '../ui/Term';
import { counted, degreesInWords, noun, sizeInWords } from '../ui/words';
import { PassportNumbers } from './PassportNumbers';
import type { Length } from './useLength';
import { asksForGroups, objectName, type View } from './view';
import { orderInWords, symmetriesInWords } from './words';

interface Props {
  view: View;
  outline: GalleryOutline;
  length: Length;
  limits: Limits;
}

function conditions({ selection, degrees }: GallerySource): string {
  const { family, genus, size, vertices, hyperedges } = selection;
  const numbers = [sizeInWords(family, size)];
  if (vertices) numbers.push(counted(vertices, 'vertex'));
  if (hyperedges) numbers.push(counted(hyperedges, 'hyperedge'));
  const list = new Intl.ListFormat('en-GB').format(numbers);
  const allowed = degrees ? `, with ${degreesInWords(degrees)}` : '';
  return `${genus === undefined ? '' : `of genus ${genus} `}with ${list}${allowed}`;
}

function groupsInWords({ groupOrder, automorphisms }: GallerySource): string {
  const facts = [];
  if (groupOrder !== undefined) facts.push(orderInWords(groupOrder));
  if (automorphisms !== undefined) facts.push(symmetriesInWords(automorphisms));
  return facts.join(' and ');
}

/** Leads to the selection's own number if the Counts page has it, and otherwise says that it leads to the grid. */
function CountsLink({ source, limits }: { source: GallerySource; limits: Limits }) {
  const { selection, degrees, only } = source;
  const { family, kind, genus, size, vertices, hyperedges } = selection;
  const restricted = { ...selection, degrees };
  const limit = countLimit(limits, restricted);
  if (genus === undefined || !limit) return null;
  if (genus > limit.grids.genus || size > limit.grids.size) return null;
  const grid = { family, kind, genus, size };
  const cell = cellWith(grid, { vertices, hyperedges: family === 'maps' ? size : hyperedges });
  const isWholeGrid = vertices === undefined && hyperedges === undefined;
  const same = !only && !asksForGroups(source) && (isWholeGrid || cell !== undefined);
  return (
    <a href={countsLink({ ...grid, degrees, cell: same ? cell : undefined })}>
      {same ? 'See the counts' : `See the whole grid of genus ${genus}`}
    </a>
  );
}

/** Says what is listed, and how many there are. */
export function Summary({ view: { source, seed }, outline, length, limits }: Props) {
  const { kind, genus } = source.selection;
  const { passport, note } = outline;
  const number = length.exact ?? length.atLeast;
  const name = noun(length.exact ?? 2, objectName(source));
  const isWholePassport = passport !== undefined && !source.only && !asksForGroups(source);
  // It waits for the length, since a large count takes much memory.
  const hasWeight = isWholePassport && number !== undefined && number !== '0';

  return (
    <div class="stack gallery-summary">
      <h2 aria-live={length.task.status === 'running' ? 'off' : 'polite'}>
        {length.exact === undefined && (number ? 'At least ' : 'The ')}
        {number && (
          <Reveal what="the count" question={JSON.stringify(source)}>
            <BigNumber value={number} />
          </Reveal>
        )}{' '}
        {source.only && (
          <>
            <Term of={source.only} />{' '}
          </>
        )}
        <Term of={kind} /> {name}{' '}
        {passport ? (
          <>
            {genus !== undefined && `of genus ${genus} `}with passport{' '}
            <PassportText passport={passport} />
          </>
        ) : (
          conditions(source)
        )}
        {asksForGroups(source) && `, ${groupsInWords(source)}`}
      </h2>
      {hasWeight && <PassportNumbers source={source} />}
      <p class="muted">
        {seed !== undefined && (
          <>
            Random draws with seed {seed}: every one is equally likely, and may come again.{' '}
            <button
              class="gallery-text-button"
              onClick={() => updateParams({ seed: undefined, position: undefined })}
            >
              Back to the list
            </button>
            .{' '}
          </>
        )}
        <Term of="automorphism">Symmetric</Term> and <Term of="chiral" /> ones are marked
        {kind === 'rooted' && ', with the root forgotten'}.{' '}
        {passport ? note : <CountsLink source={source} limits={limits} />}
      </p>
      {length.countAll && (
        <button class="button small" onClick={length.countAll}>
          Count them all
        </button>
      )}
      {length.isTooLong && (
        <small>The site counts this list one by one, and it is far too long to finish.</small>
      )}
      <TaskStatus task={length.task} label="Counting" />
    </div>
  );
}
