import { useLayoutEffect, useState } from 'preact/hooks';

import { updateParams } from '../../state/route';
import { Segmented } from '../../ui/Segmented';

interface Props {
  hasExact: boolean;
  isExact: boolean;
  digits: number;
  mostDigits: number | undefined;
}

/** The choice between the two forms, and the digits of the numerical one. */
export function FormControls({ hasExact, isExact, digits, mostDigits }: Props) {
  // What is half typed must outlast a report of progress, which renders this again.
  const [typed, setTyped] = useState(String(digits));
  useLayoutEffect(() => setTyped(String(digits)), [digits]);
  return (
    <div class="row equation-controls">
      {hasExact && (
        <Segmented
          label="Form"
          options={{ exact: 'Exact', numerical: 'Numerical' }}
          value={isExact ? 'exact' : 'numerical'}
          onChange={(form) => updateParams({ form, factor: undefined }, { replace: true })}
        />
      )}
      {!isExact && (
        <label class="row">
          Digits
          <input
            type="number"
            min={1}
            max={mostDigits}
            required
            value={typed}
            onInput={({ currentTarget }) => setTyped(currentTarget.value)}
            onChange={({ currentTarget }) => {
              if (!currentTarget.reportValidity()) return;
              const chosen = { form: 'numerical', digits: currentTarget.valueAsNumber };
              updateParams(chosen, { replace: true });
            }}
          />
        </label>
      )}
    </div>
  );
}
