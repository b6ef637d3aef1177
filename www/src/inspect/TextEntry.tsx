import './reader.css';

import { FolderOpen } from 'lucide-preact';
import { useId, useRef } from 'preact/hooks';

import type { ExampleEntry, TextPlace } from '../engine/explore';
import { Menu } from '../ui/Menu';
import { Notice } from '../ui/Notice';
import { TaskStatus } from '../ui/TaskStatus';
import { fitsLink } from './longTexts';
import { MARKED_CHARACTERS, MarkedText, MarkKey } from './MarkedText';
import { followEdit, stretchesOf } from './marks';
import { ReadAs } from './ReadAs';
import { ReadingReport } from './ReadingReport';
import type { TextOutcome } from './inspected';
import { useFreshBox, useWholeText } from './useTextBox';
import type { TextFile } from './useTextFile';
import type { Typed } from './view';

interface Props {
  label: string;
  typed: Typed;
  outcome: TextOutcome | undefined;
  examples: ExampleEntry[];
  file: TextFile;
  /** `typing` is true for changes that come in bursts. */
  onChange: (typed: Typed, typing: boolean) => void;
  onExample: (example: ExampleEntry) => void;
}

/** A box for permutations or a map, with a file opener, the examples, and how its text was read. */
export function TextEntry({ label, typed, outcome, examples, file, onChange, onExample }: Props) {
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const frame = useRef<HTMLDivElement>(null);
  const fresh = useFreshBox(box, typed.text);
  const whole = useWholeText(frame, box, typed.text);
  const isBlank = typed.text.trim() === '';
  const isMarked = outcome && typed.text.length <= MARKED_CHARACTERS;
  const stretches = isMarked ? followEdit(stretchesOf(outcome), outcome.text, typed.text) : [];
  const onReading = (reading: string) => onChange({ ...typed, reading }, false);

  function edit(text: string): void {
    file.dismiss();
    fresh.onTyped(text);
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
      <div ref={frame} class="reader-box">
        <MarkedText text={typed.text} stretches={stretches} box={box} />
        <textarea
          key={fresh.key}
          id={id}
          ref={box}
          class={file.hovering ? 'inspect-dropping' : undefined}
          rows={4}
          value={typed.text}
          placeholder="(1,2,3), (1,2)"
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          aria-invalid={!isBlank && outcome?.error !== undefined && !outcome.error.passport}
          aria-describedby={`${id}-report`}
          onInput={(event) => edit(event.currentTarget.value)}
        />
      </div>
      {(whole.isCut || whole.isWhole) && (
        <button
          class="button small reader-more"
          aria-expanded={whole.isWhole}
          onClick={whole.toggle}
        >
          {whole.isWhole ? 'Show less of the text' : 'Show the whole text'}
        </button>
      )}
      {outcome && !isBlank && (
        <div class="row reader-tools">
          <MarkKey stretches={stretches} />
          <ReadAs outcome={outcome} reading={typed.reading} onReading={onReading} />
        </div>
      )}
      <TaskStatus task={file.task} label="Opening the file" />
      <div id={`${id}-report`} class="stack inspect-report">
        {isBlank ? (
          <small>
            Type or paste two permutations, as GAP, Sage, Magma, SymPy, the LMFDB or LaTeX write
            them, or drop a file. A map may also be a rotation system, a face list, a gluing word
            such as abAB, a PD code, an origami or a presentation. A Belyi function, such as 4x(1 −
            x), gives its hypermap.
          </small>
        ) : (
          outcome && (
            <ReadingReport
              outcome={outcome}
              reading={typed.reading}
              onReading={onReading}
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
