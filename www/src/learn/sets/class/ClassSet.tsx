import '../../exercises/exercises.css';
import '../sets.css';

import { Notice } from '../../../ui/Notice';
import { TaskStatus } from '../../../ui/TaskStatus';
import { useTask } from '../../../ui/useTask';
import { Heading } from '../../Heading';
import type { ClassView } from '../../view';
import { Lecture } from './Lecture';
import { SetSheet } from './SetSheet';
import { openSet } from './steps';
import { StudentView } from './StudentView';

/** The set that a class link carries. */
export function ClassSet({ packed, view, sheet, step }: ClassView) {
  const task = useTask(packed, (job) => openSet(packed, job));
  const opened = task.value;
  if (!opened || opened.steps.length === 0) {
    return (
      <>
        <Heading title="A set of problems" />
        <TaskStatus task={task} label="Opening the set" />
        {opened && <Notice>This set has no problems or slides yet.</Notice>}
      </>
    );
  }
  if (sheet) return <SetSheet opened={opened} sheet={sheet} />;
  if (view === 'lecture') return <Lecture opened={opened} asked={step} />;
  return <StudentView opened={opened} asked={step} isHandingIn={view === 'hand-in'} />;
}
