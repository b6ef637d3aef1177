import './player.css';
import './layout.css';

import { ArrowLeft, ArrowRight } from 'lucide-preact';
import { useLayoutEffect } from 'preact/hooks';

import { navigate, type Params, route } from '../../state/route';
import { LinkProblems } from '../../ui/Notice';
import { TaskStatus } from '../../ui/TaskStatus';
import { useTask } from '../../ui/useTask';
import { absorbSecondTap } from '../absorbSecondTap';
import { LESSON_KEYS, type LessonKey } from '../catalogue';
import { Heading } from '../Heading';
import { LESSONS } from '../lessons';
import { record } from '../progress';
import { pastEnd } from '../view';
import { given, type Lesson } from './lesson';
import { recapStep } from './recap';
import { StepView } from './StepView';

interface Props {
  lesson: LessonKey;
  /** From 1. */
  step: number;
  seed: number;
}

function Steps({ lesson: key, step: asked, seed, body }: Props & { body: Lesson }) {
  const steps = [...body.steps, recapStep(key, body), ...(body.further ?? [])];
  const step = Math.min(asked, steps.length);
  const isLast = step === steps.length;
  const isFinished = step > body.steps.length;
  const following = LESSON_KEYS[LESSON_KEYS.indexOf(key) + 1];
  const lastLabel = following ? 'Next lesson' : 'Finish';
  useLayoutEffect(() => {
    if (isFinished) record('lessons', key);
  }, [isFinished, key]);

  function leave(direction: 1 | -1): void {
    if (step + direction < 1) return;
    const within: Params = {
      lesson: key,
      step: step + direction,
      seed: route.peek().params.has('seed') ? seed : undefined,
    };
    navigate('learn', isLast && direction > 0 ? { lesson: following } : within);
  }

  function goOn(event: MouseEvent): void {
    // Within a lesson the button stays where it is, and may be pressed as fast as one likes.
    if (isLast) absorbSecondTap(event);
    leave(1);
  }

  return (
    <>
      <div class="learn-body">
        <LinkProblems problems={pastEnd('step', asked, steps.length)} />
        <StepView key={step} step={given(steps[step - 1])} seed={seed} onLeave={leave} />
      </div>
      <nav class="learn-steps" aria-label="Steps">
        <button
          class="button"
          aria-disabled={step === 1}
          title="Left arrow or Page Up"
          onClick={() => leave(-1)}
        >
          <ArrowLeft aria-hidden="true" /> Back
        </button>
        <span>
          Step {step} of {steps.length}
        </span>
        <button class="button primary" title="Right arrow or Page Down" onClick={goOn}>
          {isLast ? lastLabel : 'Next'}
          <ArrowRight aria-hidden="true" />
        </button>
      </nav>
    </>
  );
}

export function LessonPlayer(props: Props) {
  const { title, source } = LESSONS[props.lesson];
  const task = useTask(props.lesson, source);
  return (
    <div class="learn-lesson">
      <Heading title={`${LESSON_KEYS.indexOf(props.lesson) + 1}. ${title}`} />
      {task.value ? (
        <Steps {...props} body={task.value} />
      ) : (
        <div class="learn-body">
          <TaskStatus task={task} label="Working out the lesson" />
        </div>
      )}
    </div>
  );
}
