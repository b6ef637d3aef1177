import './exercises.css';

import { Printer } from 'lucide-preact';

import { type Problem, quickLane } from '../../engine/explore';
import { updateParams } from '../../state/route';
import { Picture } from '../../ui/picture';
import { Segmented } from '../../ui/Segmented';
import { TaskStatus } from '../../ui/TaskStatus';
import { useTask } from '../../ui/useTask';
import { KINDS, LEVELS } from '../catalogue';
import { Heading } from '../Heading';
import { type Sheet, type SheetView } from '../view';
import { Given } from './Given';
import { EXERCISES, type QuestionKind } from './kinds';
import { SetControls } from './SetControls';

export const SHEETS: Record<Sheet, string> = { problems: 'Worksheet', answers: 'Answer key' };
/** On a sheet of every kind. */
const PROBLEMS_OF_EACH = 2;

interface Item {
  kind: QuestionKind;
  problem: Problem;
}

/** The label of each line that is left to write on. */
function blanksOf({ answer }: QuestionKind): string[] {
  if (answer === 'choice') return ['Yes or no, and why'];
  if (answer === 'editor') return ['R', 'L'];
  return answer.fields;
}

export function Question({ kind, problem }: Item) {
  const { answer } = kind;
  return (
    <>
      <p>{problem.question}</p>
      {answer === 'editor' ? <div class="learn-space" /> : <Given problem={problem} />}
      {blanksOf(kind).map((blank) => (
        <p key={blank} class="learn-blank">
          {blank}:
        </p>
      ))}
    </>
  );
}

export function Solution({ kind, problem: { solution, hypermaps } }: Item) {
  return (
    <>
      <p>
        <strong>{kind.title}</strong>
      </p>
      <p>{solution}</p>
      {kind.answer === 'editor' && hypermaps[0] && (
        <div class="learn-given">
          <Picture hypermap={hypermaps[0]} label="A picture of that answer." enlargeable />
        </div>
      )}
    </>
  );
}

/** Problems to print, or their answers: never both on one sheet. */
export function Worksheet({ sheet, kind, level, seed }: SheetView) {
  const task = useTask([kind, level, seed], async (job) => {
    const sets = (kind ? [kind] : KINDS).map(async (own) => {
      const set = await quickLane.call('exerciseProblems', [{ kind: own, level, seed }], job);
      const problems = set.problems.slice(0, kind ? undefined : PROBLEMS_OF_EACH);
      return problems.map((problem): Item => ({ kind: EXERCISES[own], problem }));
    });
    return (await Promise.all(sets)).flat();
  });
  const Entry = sheet === 'problems' ? Question : Solution;
  return (
    <>
      <div class="row spread">
        <Heading title={`${SHEETS[sheet]}: ${kind ? EXERCISES[kind].title : 'Hypermaps'}`} />
        <SetControls level={level} seed={seed}>
          <Segmented
            label="Sheet"
            options={SHEETS}
            value={sheet}
            onChange={(chosen) => updateParams({ sheet: chosen })}
          />
          <button class="button small primary" onClick={() => print()}>
            <Printer aria-hidden="true" /> Print {SHEETS[sheet].toLowerCase()}
          </button>
        </SetControls>
      </div>
      <TaskStatus task={task} label="Making problems" />
      <div class="card learn-sheet">
        <div class="row spread">
          <p>
            {LEVELS[level]}, set {seed}
          </p>
          {sheet === 'problems' && <p class="learn-blank learn-name">Name:</p>}
        </div>
        <ol>
          {task.value?.map((item, place) => (
            <li key={place}>
              <Entry {...item} />
            </li>
          ))}
        </ol>
      </div>
    </>
  );
}
