import { Compass, PencilLine } from 'lucide-preact';

import { KINDS, type LessonKey } from '../catalogue';
import { EXERCISES } from '../exercises/kinds';
import { exerciseLink } from '../view';
import type { Lesson, Step } from './lesson';

/** The step that sums a lesson up: what to remember, and where to go from there. */
export function recapStep(key: LessonKey, { recap, explore }: Lesson): Step {
  const kinds = KINDS.filter((kind) => EXERCISES[kind].lesson === key);
  return {
    title: 'To remember',
    text: (
      <ul>
        {recap.map((point, place) => (
          <li key={place}>{point}</li>
        ))}
      </ul>
    ),
    figure: () => (
      <div class="stack learn-onward">
        <h3>In the explorer</h3>
        {Object.entries(explore()).map(([label, href]) => (
          <a key={label} class="button" href={href}>
            <Compass aria-hidden="true" /> {label}
          </a>
        ))}
        {kinds.length > 0 && <h3>Exercises</h3>}
        {kinds.map((kind) => (
          <a key={kind} class="button" href={exerciseLink({ kind, level: 'easy', seed: 1 })}>
            <PencilLine aria-hidden="true" /> {EXERCISES[kind].title}
          </a>
        ))}
      </div>
    ),
  };
}
