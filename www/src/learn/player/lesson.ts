import type { ComponentChildren } from 'preact';

import type { Job } from '../../engine/protocol';

export interface Prediction {
  question: ComponentChildren;
  options: string[];
  /** One of the options. */
  answer: string;
  why: ComponentChildren;
}

/** How far a step has gone. */
export interface Stage {
  /** Whether the answer to its prediction is on show. */
  revealed: boolean;
  /** How many of its moves have been made. */
  move: number;
  seed: number;
}

export interface Step {
  title: string;
  text: ComponentChildren;
  figure: (stage: Stage) => ComponentChildren;
  prediction?: Prediction;
  /** The label of each move that the figure can make, in order. They follow the prediction. */
  moves?: string[];
}

export interface Lesson {
  steps: Step[];
  /** What to remember. */
  recap: ComponentChildren[];
  /** Steps that follow the recap. A released lesson grows here, so that every link keeps its step. */
  further?: Step[];
  /** Links into the explorer, by their labels. A link holds the display switches, so is made late. */
  explore: () => Record<string, string>;
}

/** Asks the core for every number in a lesson, and then writes the lesson around them. */
export type LessonSource = (job: Job) => Promise<Lesson>;

/** The options of a prediction whose answer is a number: itself and some decoys, in order. */
export function among(answer: number | string, ...decoys: (number | string)[]) {
  const options = [...new Set([answer, ...decoys].map(String))];
  return { answer: String(answer), options: options.sort((a, b) => Number(a) - Number(b)) };
}

export function yesOrNo(answer: boolean) {
  return { answer: answer ? 'Yes' : 'No', options: ['Yes', 'No'] };
}

/** A value that a lesson relies on the core to have given. */
export function given<T>(value: T | undefined): T {
  if (value === undefined) throw new Error('The core gave no value that this lesson needs.');
  return value;
}
