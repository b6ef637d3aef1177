import type { GallerySource } from '../engine/explore';
import { href, updateParams } from '../state/route';
import { BigNumber } from '../ui/BigNumber';
import { Reveal } from '../ui/Reveal';
import { TaskStatus } from '../ui/TaskStatus';
import { Term } from '../ui/Term';
import { counted, noun } from '../ui/words';
import { PassportText } from './PassportText';
import type { Length } from './useLength';
import { objectName, sourceParams, type View } from './view';

interface Props {
  view: View;
  /** The passport as it was read. */
  passport: string | undefined;
  length: Length;
}

function conditions({ selection }: GallerySource): string {
  const { family, genus, size, vertices, hyperedges } = selection;
  const numbers = [
    counted(size, family === 'maps' ? 'edge' : 'dart'),
    vertices && counted(vertices, 'vertex'),
    hyperedges && counted(hyperedges, 'hyperedge'),
  ].filter((text) => typeof text === 'string');
  const list = new Intl.ListFormat('en-GB').format(numbers);
  return `${genus === undefined ? '' : `of genus ${genus} `}with ${list}`;
}

/** Says what is listed, and how many there are. */
export function Summary({ view: { source, seed }, passport, length }: Props) {
  const { kind, genus } = source.selection;
  const number = length.exact ?? length.atLeast;
  const name = noun(length.exact ?? 2, objectName(source));
  const onCountsPage = genus !== undefined && kind !== 'unsensed';

  return (
    <div class="gallery-summary">
      <h2 aria-live={length.task.status === 'running' ? 'off' : 'polite'}>
        {length.exact === undefined && (number ? 'At least ' : 'The ')}
        {number && (
          <Reveal what="the count" question={JSON.stringify(source)}>
            <BigNumber value={number} />
          </Reveal>
        )}{' '}
        <Term of={kind} /> {name}{' '}
        {passport ? (
          <>
            with passport <PassportText passport={passport} />
          </>
        ) : (
          conditions(source)
        )}
      </h2>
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
        {onCountsPage && <a href={href('counts', sourceParams(source))}>See the counts</a>}
      </p>
      {length.countAll && (
        <button class="button small" onClick={length.countAll}>
          Count them all
        </button>
      )}
      <TaskStatus task={length.task} label="Counting" />
    </div>
  );
}
