import { Dices, Download } from 'lucide-preact';
import { useId, useState } from 'preact/hooks';

import { type GallerySource, type ListFormat, slowLane } from '../engine/explore';
import { isOn, updateParams } from '../state/route';
import { Menu } from '../ui/Menu';
import { saveFile } from '../ui/saveFile';
import { TaskStatus } from '../ui/TaskStatus';
import { useAction } from '../ui/useAction';
import { objectName, readDigits, sourceParams, type View } from './view';

const FORMATS = [
  { format: 'jsonl', label: 'JSON Lines', extension: 'jsonl', sample: '{"R":[2,1],"L":[1,2]}' },
  { format: 'cycles', label: 'Cycle notation', extension: 'txt', sample: '(1,2), (1)(2)' },
] as const;

interface Props {
  view: View;
  /** The length of the list, once it is known. */
  length: string | undefined;
  savedLines: number;
}

function fileStem(source: GallerySource): string {
  const { kind } = source.selection;
  const parts = Object.entries(sourceParams(source))
    .filter(([name, value]) => value !== undefined && !['family', 'kind', 'only'].includes(name))
    .map(
      ([name, value]) =>
        `${name}-${String(value)
          .replace(/[^\d^]+/g, '_')
          .slice(0, 60)}`,
    );
  return [source.only ?? [], `${kind}-${objectName(source)}s`, parts].flat().join('-');
}

/** The controls that jump along the list, draw from it and download it. */
export function Actions({ view: { source }, length, savedLines }: Props) {
  const download = useAction();

  function save(format: ListFormat, extension: string): void {
    download.start(async (job) => {
      const { text, complete } = await slowLane.call('galleryFile', [{ source, format }], job);
      saveFile(`${fileStem(source)}${complete ? '' : `-first-${savedLines}`}.${extension}`, text);
    });
  }

  // There is no sampler for a passport, but a random position in its counted list is as fair.
  // Nor is there one for a chirality, whose list is counted without being walked.
  const canDraw = source.passport === undefined ? !source.only : length !== undefined;
  function random(): void {
    if (source.passport === undefined) {
      updateParams({ seed: Math.floor(Math.random() * 1e9), position: undefined });
    } else {
      updateParams({ position: 1 + Math.floor(Math.random() * Number(length)) });
    }
  }

  const most = savedLines.toLocaleString('en');
  const extent =
    length === undefined
      ? `Up to ${most} lines`
      : BigInt(length) > savedLines
        ? `Only the first ${most} lines`
        : 'All lines';
  const formats = FORMATS.map(({ format, label, extension, sample }) => ({
    label,
    detail: `${extent}, like ${sample}`,
    onSelect: () => save(format, extension),
  }));

  return (
    <div class="gallery-actions">
      <div class="row">
        <Jump length={length} />
        <button
          class="button"
          disabled={!canDraw}
          title={source.only && !canDraw ? 'Random draws come from the whole list' : undefined}
          onClick={random}
        >
          <Dices aria-hidden="true" />
          Random
        </button>
        <Menu
          label={
            <>
              <Download aria-hidden="true" />
              <span class="gallery-spare-words">Download list</span>
            </>
          }
          items={formats}
        />
      </div>
      <TaskStatus task={download.task} label="Writing the list" />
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
