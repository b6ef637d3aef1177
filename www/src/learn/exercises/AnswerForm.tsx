import { useId, useRef } from 'preact/hooks';

/** With these beside it, a phone's keypad of digits is enough for cycles. */
const KEYS = {
  cycles: { '(': 'Open a cycle', ',': 'Comma', ')': 'Close the cycle' },
  degrees: { ',': 'Comma' },
  number: {},
};

interface Props {
  /** The label of each field. */
  fields: string[];
  form: keyof typeof KEYS;
  /** What the darts are called, unless they are 1, 2, …. */
  names: string[];
  maxLength: number;
  /** What is written in each field so far. */
  written: string[];
  onEdit: (texts: string[]) => void;
  onSubmit: (texts: string[]) => void;
}

function helpFor({ form, names }: Props): string | undefined {
  if (form === 'number') return undefined;
  if (form === 'degrees') return 'Like 3, 3, 1 or 3^2 1, in any order.';
  const example = names.length > 0 ? `(${names.slice(0, 3).join()})` : '(1,4,2)(3) or (1 4 2)';
  return `Like ${example}. Fixed points are optional.`;
}

export function AnswerForm(props: Props) {
  const { fields, form, names, maxLength, written, onEdit, onSubmit } = props;
  const helpText = helpFor(props);
  const needsLetters = form === 'cycles' && names.some((name) => /\D/.test(name));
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
            inputMode={needsLetters ? 'text' : 'numeric'}
            onFocus={({ currentTarget }) => (lastField.current = currentTarget)}
            maxLength={maxLength}
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            aria-describedby={helpText && help}
            onInput={(event) => onEdit(texts.with(place, event.currentTarget.value))}
          />
        </label>
      ))}
      {helpText && <small id={help}>{helpText}</small>}
      <div class="row">
        {Object.entries<string>(KEYS[form]).map(([key, name]) => (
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
