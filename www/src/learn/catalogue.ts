// The lessons and exercises there are. Links and stored progress hold these keys.
import type { Level } from '../engine/explore';

export const LESSON_KEYS = [
  'darts',
  'faces',
  'surfaces',
  'pictures',
  'rootings',
  'decomposition',
  'symmetry',
  'large',
  'geometries',
  'degrees',
  'equations',
] as const;
export type LessonKey = (typeof LESSON_KEYS)[number];

export const KINDS = ['read', 'faces', 'genus', 'isomorphic', 'rootings', 'build'] as const;
export const LEVELS: Record<Level, string> = { easy: 'Easy', medium: 'Medium', hard: 'Hard' };
export const SEEDS = { min: 0, max: 2 ** 32 - 1 };
export const PROBLEMS_IN_SET = 5;
