// A set as a student or an audience meets it: one problem or slide after another.
import {
  type ItemContent,
  type ProblemSet,
  quickLane,
  type SetLimits,
  type SetProblem,
} from '../../../engine/explore';
import type { Job } from '../../../engine/protocol';
import type { QuestionKind } from '../../exercises/kinds';
import { kindOf } from '../kinds';

export interface ProblemStep extends SetProblem {
  type: 'problem';
  words: string | undefined;
  kind: QuestionKind;
  content: ItemContent;
  /** Its place among the problems of its item, from 0. */
  place: number;
}

export type Step =
  | ProblemStep
  | { type: 'slide'; words: string | undefined; view: string }
  | { type: 'misfit'; words: string | undefined; reason: string };

export interface OpenedSet {
  set: ProblemSet;
  steps: Step[];
  limits: SetLimits;
}

export async function openSet(packed: string, job: Job): Promise<OpenedSet> {
  const set = await quickLane.call('readSetLink', [packed], job);
  const contents = set.items.map(({ content }) => content);
  const posed = await quickLane.call('poseSet', [{ contents }], job);
  const steps = set.items.flatMap(({ words, content }, item): Step[] => {
    const { problems = [], misfit } = posed.items[item] ?? {};
    if (misfit) return [{ type: 'misfit', words, reason: misfit }];
    if (content.type === 'slide') return [{ type: 'slide', words, view: content.view }];
    const kind = kindOf(content);
    return problems.map((own, place) => ({ type: 'problem', words, kind, content, place, ...own }));
  });
  return { set, steps, limits: await quickLane.call('setLimits', [], job) };
}

export function problemsOf(steps: Step[]): ProblemStep[] {
  return steps.filter((step) => step.type === 'problem');
}
