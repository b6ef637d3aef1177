import { Dices } from 'lucide-preact';
import { useId, useState } from 'preact/hooks';

import { type Limits, slowLane } from '../engine/enumeration';
import { isOn, updateParams } from '../state/route';
import { useTask } from '../ui/useTask';
import { ListDownload } from './ListDownload';
import { asksForGroups, readDigits, type View } from './view';

interface Props {
  view: View;
  /** The length of the list, once it is known. */
  length: string | undefined;
  limits: Limits;
}

/** The controls that jump along the list, draw from it and download it. */
export function Actions({ view, length, limits }: Props) {
  const { source } = view;
  // There is no sampler by degrees or groups, but a random position in a counted list is as fair.
  const isSampled = source.passport === undefined && !source.degrees && !asksForGroups(source);
  const canReachAll = length !== undefined && BigInt(length) <= limits.walkedPosition;
  const isGrouped = view.groupBy !== 'none';
  const draws = useTask(source, async (job) =>
    isSampled ? slowLane.call('galleryDraws', [source], job) : undefined,
  );
  const whyNoDraws = draws.value?.whyNone;

  function random(): void {
    if (isSampled) {
      updateParams({ seed: Math.floor(Math.random() * 1e9), position: undefined });
    } else {
      updateParams({ position: 1 + Math.floor(Math.random() * Number(length)) });
    }
  }

  return (
    <div class="gallery-actions">
      <div class="row">
        {!isGrouped && <Jump length={length} />}
        {!isGrouped && whyNoDraws === undefined && (isSampled || canReachAll) && (
          <button class="button" onClick={random}>
            <Dices aria-hidden="true" />
            Random
          </button>
        )}
        <ListDownload view={view} length={length} savedLines={limits.savedLines} />
      </div>
      {view.seed === undefined && whyNoDraws && <small>{whyNoDraws}</small>}
    </div>
  );
}

function Jump({ length }: { length: string | undefined }) {
  const id = useId();
  const [draft, setDraft] = useState('');
  const [refused, setRefused] = useState(false);

  function jump(event: SubmitEvent): void {
    event.preventDefault();
    const position = readDigits(draft) ?? 0n;
    const valid = position >= 1n && (length === undefined || position <= BigInt(length));
    setRefused(!valid);
    if (valid) updateParams({ position: String(position), seed: undefined });
  }

  return (
    <form class="gallery-jump" onSubmit={jump}>
      <label class="gallery-spare-words" for={id}>
        Jump to
      </label>
      <input
        id={id}
        value={draft}
        inputMode="numeric"
        autocomplete="off"
        placeholder="position"
        aria-invalid={refused}
        onInput={(event) => setDraft(event.currentTarget.value)}
      />
      <button class="button">Go</button>
      {refused && (
        <p class="field-error" role="alert">
          A position is a whole number from 1
          {length && ` to ${isOn('hide') ? 'the length of the list' : length}`}.
        </p>
      )}
    </form>
  );
}
