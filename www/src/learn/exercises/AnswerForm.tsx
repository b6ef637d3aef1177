import { useId, useRef } from 'preact/hooks';

/** With these beside it, a phone's keypad of digits is enough for cycles. */
const KEYS = { '(': 'Open a cycle', ',': 'Comma', ')': 'Close the cycle' };

interface Props {
  /** The label of each field. */
  fields: string[];
  form: 'cycles' | 'number';
  /** What is written in each field so far. */
  written: string[];
  onEdit: (texts: string[]) => void;
  onSubmit: (texts: string[]) => void;
}

export function AnswerForm({ fields, form, written, onEdit, onSubmit }: Props) {
  const texts = fields.map((_, place) => written[place] ?? '');
  const help = useId();
  const lastField = useRef<HTMLInputElement | null>(null);

  /** Types into the field that had the focus last. */
  function press(key: string, form: HTMLFormElement | null): void {
    const input = lastField.current ?? form?.querySelector('input');
    if (!input) return;
    input.focus();
    input.setRangeText(key, input.selectionStart ?? 0, input.selectionEnd ?? 0, 'end');
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }

  return (
    <form
      class="stack learn-answer"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(texts);
      }}
    >
      {fields.map((field, place) => (
        <label key={field} class="field">
          {field}
          <input
            value={texts[place]}
            inputMode="numeric"
            onFocus={({ currentTarget }) => (lastField.current = currentTarget)}
            maxLength={200}
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            aria-describedby={form === 'cycles' ? help : undefined}
            onInput={(event) => onEdit(texts.with(place, event.currentTarget.value))}
          />
        </label>
      ))}
      {form === 'cycles' && (
        <small id={help}>Like (1,4,2)(3) or (1 4 2). Fixed points are optional.</small>
      )}
      <div class="row">
        {form === 'cycles' &&
          Object.entries(KEYS).map(([key, name]) => (
            <button
              key={key}
              type="button"
              class="button learn-key"
              aria-label={name}
              // The field keeps the focus, so the keypad stays up.
              onMouseDown={(event) => event.preventDefault()}
              onClick={({ currentTarget }) => press(key, currentTarget.form)}
            >
              {key}
            </button>
          ))}
        <button class="button primary">Check</button>
      </div>
    </form>
  );
}
