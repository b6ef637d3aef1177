import './exercises.css';

import { Check, Printer } from 'lucide-preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

import { type Exercise, type Problem, quickLane } from '../../engine/explore';
import { linkToView, updateParams } from '../../state/route';
import { CopyButton } from '../../ui/CopyButton';
import { LinkProblems } from '../../ui/Notice';
import { TaskStatus } from '../../ui/TaskStatus';
import { useTask } from '../../ui/useTask';
import { Heading } from '../Heading';
import { given } from '../player/lesson';
import { problemKey, progress, record } from '../progress';
import { showFromStart } from '../scrolling';
import { pastEnd, sheetLink } from '../view';
import { changeDraft, draftOf } from './drafts';
import { EXERCISES } from './kinds';
import { ProblemView, type Work } from './ProblemView';
import { drawNewSet, SetControls } from './SetControls';

interface Props {
  exercise: Exercise;
  /** From 1. */
  problem: number;
}

const ANSWER_LENGTH = 200;

function workOn(exercise: Exercise, number: number): Work {
  const key = problemKey(exercise, number);
  return {
    draft: () => draftOf(key),
    change: (changes) => changeDraft(key, changes),
    async judge(attempt, job) {
      const { told } = draftOf(key);
      const request = { exercise, place: number - 1, attempt };
      const verdict = await quickLane.call('checkExercise', [request], job);
      if (verdict.outcome === 'right' && !told) record('solved', key);
      return verdict;
    },
    maxLength: ANSWER_LENGTH,
    practice: { isTicked: progress.value.solved.includes(key) },
  };
}

function Problems({ exercise, problem: asked, problems }: Props & { problems: Problem[] }) {
  const number = Math.min(asked, problems.length);
  const next =
    number < problems.length
      ? { label: 'Next problem', go: () => updateParams({ problem: number + 1 }) }
      : { label: 'More problems', go: () => drawNewSet(exercise.seed) };
  const key = problemKey(exercise, number);
  const list = useRef<HTMLElement>(null);
  useLayoutEffect(() => showFromStart(list.current, list.current?.nextElementSibling), [key]);
  return (
    <>
      <LinkProblems problems={pastEnd('problem', asked, problems.length)} />
      <nav ref={list} class="row learn-problem-list" aria-label="Problems">
        {problems.map((_, place) => {
          const solved = progress.value.solved.includes(problemKey(exercise, place + 1));
          return (
            <button
              key={place}
              class="button small learn-problem-button"
              aria-label={`Problem ${place + 1}${solved ? ', solved' : ''}`}
              aria-pressed={place + 1 === number}
              onClick={() => updateParams({ problem: place + 1 })}
            >
              {place + 1}
              {solved && <Check aria-hidden="true" />}
            </button>
          );
        })}
        <small>Set {exercise.seed}</small>
      </nav>
      <ProblemView
        key={key}
        kind={EXERCISES[exercise.kind]}
        work={workOn(exercise, number)}
        problem={given(problems[number - 1])}
        number={number}
        next={next}
      />
    </>
  );
}

export function ExerciseView({ exercise, problem }: Props) {
  const { kind, level, seed } = exercise;
  const task = useTask(exercise, (job) => quickLane.call('exerciseProblems', [exercise], job));
  const forClass = { level, seed, problem: undefined, projector: undefined, hide: undefined };
  return (
    <>
      <div class="row spread learn-exercise-head">
        <Heading title={EXERCISES[kind].title} />
        <SetControls level={level} seed={seed} />
      </div>
      <TaskStatus task={task} label="Making problems" />
      {task.value && <Problems exercise={exercise} problem={problem} {...task.value} />}
      <div class="row">
        <CopyButton text={linkToView(forClass)} label="Copy class link" />
        <a class="button small" href={sheetLink({ sheet: 'problems', ...exercise })}>
          <Printer aria-hidden="true" /> Worksheet
        </a>
      </div>
    </>
  );
}
