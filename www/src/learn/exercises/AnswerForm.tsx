import { useId, useState } from 'preact/hooks';

interface Props {
  /** The label of each field. */
  fields: string[];
  form: 'cycles' | 'number';
  onEdit: () => void;
  onSubmit: (texts: string[]) => void;
}

export function AnswerForm({ fields, form, onEdit, onSubmit }: Props) {
  const [texts, setTexts] = useState(fields.map(() => ''));
  const help = useId();
  return (
    <form
      class="stack"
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
            inputMode={form === 'number' ? 'numeric' : 'text'}
            maxLength={200}
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            aria-describedby={form === 'cycles' ? help : undefined}
            onInput={(event) => {
              setTexts(texts.with(place, event.currentTarget.value));
              onEdit();
            }}
          />
        </label>
      ))}
      {form === 'cycles' && <small id={help}>Write cycles like (1,4,2)(3), or (1 4 2)(3).</small>}
      <div class="row">
        <button class="button primary">Check</button>
      </div>
    </form>
  );
}
