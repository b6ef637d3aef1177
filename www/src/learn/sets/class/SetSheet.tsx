import { Printer } from 'lucide-preact';

import { updateParams } from '../../../state/route';
import { titleOf } from '../../../state/sets';
import { Segmented } from '../../../ui/Segmented';
import { Question, SHEETS, Solution } from '../../exercises/Worksheet';
import { Heading } from '../../Heading';
import type { Sheet } from '../../view';
import { Words } from '../Words';
import { EditButton } from './EditButton';
import { type OpenedSet, problemsOf } from './steps';

/** The problems of a set to print, or their answers. */
export function SetSheet({ opened: { set, steps }, sheet }: { opened: OpenedSet; sheet: Sheet }) {
  const problems = problemsOf(steps);
  const isKey = sheet === 'answers';
  return (
    <>
      <div class="row spread set-page">
        <Heading title={isKey ? `${SHEETS.answers}: ${titleOf(set)}` : titleOf(set)} />
        <div class="row learn-unprinted">
          <EditButton set={set} />
          <Segmented
            label="Sheet"
            options={SHEETS}
            value={sheet}
            onChange={(chosen) => updateParams({ sheet: chosen })}
          />
          <button class="button small primary" onClick={() => print()}>
            <Printer aria-hidden="true" /> Print {SHEETS[sheet].toLowerCase()}
          </button>
        </div>
      </div>
      {problems.length < steps.length && (
        <small class="learn-unprinted">Only problems are printed. Slides stay on the screen.</small>
      )}
      <div class="card learn-sheet set-page">
        {!isKey && <p class="learn-blank learn-name">Name:</p>}
        <ol>
          {problems.map(({ key, kind, problem, words, place }) => (
            <li key={key}>
              {!isKey && place === 0 && <Words words={words} />}
              {isKey ? (
                <Solution kind={kind} problem={problem} />
              ) : (
                <Question kind={kind} problem={problem} />
              )}
            </li>
          ))}
        </ol>
      </div>
    </>
  );
}
