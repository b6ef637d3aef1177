import './steps.css';

import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

import type { RestrictedPlace } from '../../engine/counts';
import { degreeLanes } from '../../engine/counts/degrees';
import { type Part, partsOf } from '../../state/degrees';
import { passportLink } from '../../state/links';
import { BigNumber } from '../../ui/BigNumber';
import { degreeListText, PassportText } from '../../ui/PassportText';
import { Reveal } from '../../ui/Reveal';
import { TaskStatus } from '../../ui/TaskStatus';
import { Term } from '../../ui/Term';
import { useTask } from '../../ui/useTask';
import { DegreeBars } from './DegreeBars';
import { StepDownloads } from './StepDownloads';

const TITLES: Record<Part, string> = {
  vertices: 'Vertex degrees',
  hyperedges: 'Hyperedge degrees',
  faces: 'Face degrees',
};

interface Props {
  /** With its cell. */
  place: RestrictedPlace;
  /** The number that is split. */
  total: string;
  chosen: number[][];
  onChoose: (chosen: number[][]) => void;
}

interface StepProps extends Props {
  /** How many lists come before this one. */
  depth: number;
  /** For the heading of the step that is open. */
  heading: RefObject<HTMLHeadingElement | null>;
}

/** A map's passport is that of the hypermap whose hyperedges all have degree 2. */
function passportOf({ family, size }: RestrictedPlace, lists: number[][]): string {
  const texts = lists.map(degreeListText);
  if (family === 'maps') texts.splice(1, 0, degreeListText(Array<number>(size).fill(2)));
  return texts.join(' | ');
}

/** One list to choose from, or the choice that was made in it and then the next step. */
function Step(props: StepProps) {
  const { place, total, chosen, onChoose, depth, heading } = props;
  const parts = partsOf(place.family);
  const part = parts[depth] ?? 'faces';
  const before = chosen.slice(0, depth);
  const request = { place, degrees: place.degrees ?? {}, chosen: before };
  const task = useTask(request, (job) => degreeLanes.panel.call('degreeStep', [request], job));
  const rows = task.value?.parts;
  const title = `${depth + 1}. ${TITLES[part]}`;
  const choice = chosen[depth];

  if (choice && rows) {
    const count = rows.find(({ degrees }) => degrees.join() === choice.join())?.count ?? '0';
    return (
      <>
        <div class="counts-chosen">
          <p>
            <strong>{title}</strong> <PassportText passport={degreeListText(choice)} />
          </p>
          <p>
            <Reveal what="the count" question={JSON.stringify([request, choice])}>
              <BigNumber value={count} />
            </Reveal>
          </p>
          <button class="button small" onClick={() => onChoose(before)}>
            Change<span class="visually-hidden"> the {TITLES[part].toLowerCase()}</span>
          </button>
        </div>
        {count === '0' ? (
          <p class="muted">None of those that are counted here has these degrees.</p>
        ) : (
          <Step {...props} total={count} depth={depth + 1} />
        )}
      </>
    );
  }

  const linkOf = (faces: number[]) =>
    passportLink(passportOf(place, [...before, faces]), place.kind);
  return (
    <div class="stack counts-step">
      <div class="row spread">
        <h3 ref={heading} tabIndex={-1}>
          {title}
        </h3>
        {rows && <StepDownloads place={place} chosen={before} part={part} />}
      </div>
      {rows && (
        <Reveal what="the counts" question={JSON.stringify(request)}>
          <DegreeBars
            key={JSON.stringify(request)}
            label={TITLES[part]}
            rows={rows}
            linkOf={part === 'faces' ? linkOf : undefined}
            onChoose={(degrees) => onChoose([...before, degrees])}
          />
          <p class="muted">
            Together: <BigNumber value={total} />.{' '}
            {part === 'faces' ? (
              <>
                Each row is a <Term of="passport" />, and opens in the Gallery.
              </>
            ) : (
              'Choose a row to split it further.'
            )}
          </p>
        </Reveal>
      )}
      <TaskStatus task={task} label="Splitting" />
    </div>
  );
}

/** Splits a cell by the degrees of its vertices, then of its hyperedges, and then of its faces. */
export function ByDegrees({ onChoose, ...props }: Props) {
  // A choice takes away the button that made it, so the keyboard goes on from the step that opens.
  const heading = useRef<HTMLHeadingElement>(null);
  const wasChosenHere = useRef(false);
  useLayoutEffect(() => {
    if (wasChosenHere.current) heading.current?.focus();
    wasChosenHere.current = false;
  }, [props.chosen.length]);

  function choose(chosen: number[][]): void {
    wasChosenHere.current = true;
    onChoose(chosen);
  }

  return (
    <>
      <Step {...props} onChoose={choose} depth={0} heading={heading} />
      {props.place.kind === 'unsensed' && (
        <small>Unsensed counts by degrees come from listing.</small>
      )}
    </>
  );
}
