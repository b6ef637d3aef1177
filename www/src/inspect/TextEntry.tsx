import { FolderOpen } from 'lucide-preact';
import { useId, useRef } from 'preact/hooks';

import type { ExampleEntry, ReadOutcome, TextPlace } from '../engine/explore';
import { Menu } from '../ui/Menu';
import { Notice } from '../ui/Notice';
import { TaskStatus } from '../ui/TaskStatus';
import { fitsLink } from './longTexts';
import { ReadingReport } from './ReadingReport';
import type { TextFile } from './useTextFile';
import type { Typed } from './view';

interface Props {
  label: string;
  typed: Typed;
  outcome: ReadOutcome | undefined;
  examples: ExampleEntry[];
  file: TextFile;
  /** `typing` is true for changes that come in bursts. */
  onChange: (typed: Typed, typing: boolean) => void;
  onExample: (example: ExampleEntry) => void;
}

/** A box for permutations, with a file opener, the examples, and how its text was read. */
export function TextEntry({ label, typed, outcome, examples, file, onChange, onExample }: Props) {
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const isBlank = typed.text.trim() === '';

  function edit(text: string): void {
    file.dismiss();
    // A chosen reading lasts through keystrokes, but says nothing about a text that is pasted.
    const isKeystroke = Math.abs(text.length - typed.text.length) === 1;
    onChange({ text, reading: isKeystroke ? typed.reading : '' }, true);
  }

  function select({ start, end }: TextPlace): void {
    box.current?.setSelectionRange(start, end);
    box.current?.focus();
  }

  const items = examples.map((example) => ({
    label: example.title,
    detail: example.description,
    onSelect: () => {
      file.dismiss();
      onExample(example);
    },
  }));
  return (
    <div class="stack inspect-entry">
      <div class="row">
        <label for={id}>{label}</label>
        <Menu label="Examples" items={items} />
        <button class="button" aria-label="Open a file" onClick={() => picker.current?.click()}>
          <FolderOpen aria-hidden="true" />
          <span class="inspect-wide-only">Open</span>
        </button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ currentTarget }) => {
            file.open(currentTarget.files?.[0]);
            currentTarget.value = '';
          }}
        />
      </div>
      <textarea
        id={id}
        ref={box}
        class={file.hovering ? 'inspect-dropping' : undefined}
        rows={4}
        value={typed.text}
        placeholder="(1,2,3), (1,2)"
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        aria-invalid={!isBlank && outcome?.error !== undefined}
        aria-describedby={`${id}-report`}
        onInput={(event) => edit(event.currentTarget.value)}
      />
      <TaskStatus task={file.task} label="Opening the file" />
      <div id={`${id}-report`} class="stack inspect-report">
        {isBlank ? (
          <small>
            Type or paste two permutations, or drop a file. Cycles, lists of images and two-line
            notation all do, as GAP, Sage, Magma, SymPy, the LMFDB or LaTeX write them.
          </small>
        ) : (
          outcome && (
            <ReadingReport
              outcome={outcome}
              reading={typed.reading}
              onReading={(reading) => onChange({ ...typed, reading }, false)}
              onPlace={select}
            />
          )
        )}
      </div>
      {!fitsLink(typed.text) && (
        <Notice>This text is too long for a link to hold, so keep your own copy.</Notice>
      )}
    </div>
  );
}
