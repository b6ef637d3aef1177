// What a link to the Learn page says.
import type { Exercise, ExerciseKind, Level } from '../engine/explore';
import { ParamReader } from '../state/paramReader';
import { href, type Params } from '../state/route';
import { KINDS, LESSON_KEYS, type LessonKey, SEEDS } from './catalogue';

export type Sheet = 'problems' | 'answers';

const PLACES = { min: 1, max: Number.MAX_SAFE_INTEGER };
/** New seeds are short enough to write on a board. */
const NEW_SEEDS = 10_000;

export interface SheetView {
  sheet: Sheet;
  /** Without one, the sheet has some problems of every kind. */
  kind: ExerciseKind | undefined;
  level: Level;
  seed: number;
}

const SET_VIEWS = ['items', 'hand-in', 'lecture'] as const;

/** A set that the link itself carries. */
export interface ClassView {
  packed: string;
  view: (typeof SET_VIEWS)[number];
  sheet: Sheet | undefined;
  /** The problem or slide on show, from 1. */
  step: number;
}

/** A set in this browser. The key 1 stands for the one that was last edited. */
export interface MySetView {
  setKey: string;
  view: 'items' | 'marks';
}

export type View =
  | ({ show: 'class' } & ClassView)
  | ({ show: 'my-set' } & MySetView)
  | { show: 'contents' }
  | { show: 'lesson'; lesson: LessonKey; step: number; seed: number }
  | { show: 'exercise'; exercise: Exercise; problem: number }
  | ({ show: 'sheet' } & SheetView);

function readView(reader: ParamReader): View {
  const has = (name: string) => reader.text(name) !== undefined;
  const seed = () => reader.integer('seed', SEEDS) ?? 1;
  const packed = reader.text('set');
  if (packed !== undefined) {
    return {
      show: 'class',
      packed,
      view: reader.choice('view', SET_VIEWS),
      sheet: has('sheet') ? reader.choice<Sheet>('sheet', ['problems', 'answers']) : undefined,
      step: reader.integer('step', PLACES) ?? 1,
    };
  }
  const setKey = reader.text('my-set');
  if (setKey !== undefined) {
    return { show: 'my-set', setKey, view: reader.choice('view', ['items', 'marks']) };
  }
  if (has('lesson')) {
    const lesson = reader.choice('lesson', LESSON_KEYS);
    return { show: 'lesson', lesson, step: reader.integer('step', PLACES) ?? 1, seed: seed() };
  }
  const kind = has('exercise') ? reader.choice('exercise', KINDS) : undefined;
  const set = () => ({ level: reader.choice('level', ['easy', 'medium', 'hard']), seed: seed() });
  if (has('sheet')) {
    return {
      show: 'sheet',
      sheet: reader.choice('sheet', ['problems', 'answers']),
      kind,
      ...set(),
    };
  }
  if (!kind) return { show: 'contents' };
  const problem = reader.integer('problem', PLACES) ?? 1;
  return { show: 'exercise', exercise: { kind, ...set() }, problem };
}

export function readLink(params: URLSearchParams): { view: View; problems: string[] } {
  const reader = new ParamReader(params);
  return { view: readView(reader), problems: reader.finish() };
}

/** The problem with a link that asks for step or problem `asked` of `count`, if there is one. */
export function pastEnd(name: string, asked: number, count: number): string[] {
  return asked > count
    ? [`${name} runs from 1 to ${count} here, so this is ${name} ${count}.`]
    : [];
}

/** Never the old one. */
export function newSeed(old: number): number {
  return (old + 1 + Math.floor(Math.random() * (NEW_SEEDS - 1))) % NEW_SEEDS;
}

export function learnLink(params: Params = {}): string {
  return href('learn', params);
}

export function exerciseLink({ kind, level, seed }: Exercise): string {
  return learnLink({ exercise: kind, level, seed });
}

export function sheetLink({ sheet, kind, level, seed }: SheetView): string {
  return learnLink({ sheet, exercise: kind, level, seed });
}
