import type { ComponentChildren } from 'preact';

import type { ExerciseKind } from '../../engine/explore';
import { Term } from '../../ui/Term';
import type { LessonKey } from '../catalogue';

/** A kind of question, as the student meets it. */
export interface QuestionKind {
  title: string;
  /** How it is answered: by text in named fields, or otherwise. */
  answer: { fields: string[]; form: 'cycles' | 'number' | 'degrees' } | 'choice' | 'editor';
  reminder: ComponentChildren;
}

interface Kind extends QuestionKind {
  /** The lesson that teaches it. */
  lesson: LessonKey;
}

export const EXERCISES: Record<ExerciseKind, Kind> = {
  read: {
    title: 'Read R and L from a picture',
    lesson: 'darts',
    answer: { fields: ['R', 'L'], form: 'cycles' },
    reminder: (
      <>
        Each node is one <Term of="cycle" /> of <Term of="dart">darts</Term>.
      </>
    ),
  },
  faces: {
    title: 'Find the faces',
    lesson: 'faces',
    answer: { fields: ['Faces'], form: 'cycles' },
    reminder: (
      <>
        Every <Term of="dart" /> is in just one <Term of="face" />.
      </>
    ),
  },
  genus: {
    title: 'Find the genus',
    lesson: 'faces',
    answer: { fields: ['Genus'], form: 'number' },
    reminder: (
      <>
        Euler’s formula gives the <Term of="genus" />: vertices + hyperedges + faces − darts = 2 − 2
        × genus.
      </>
    ),
  },
  isomorphic: {
    title: 'Are these two isomorphic?',
    lesson: 'rootings',
    answer: 'choice',
    reminder: (
      <>
        <Term of="isomorphic">Isomorphic</Term> hypermaps have the same{' '}
        <Term of="degree">degrees</Term>.
      </>
    ),
  },
  rootings: {
    title: 'How many rootings?',
    lesson: 'rootings',
    answer: { fields: ['Rootings'], form: 'number' },
    reminder: (
      <>
        Darts that an <Term of="automorphism" /> exchanges give the same <Term of="rooted" />{' '}
        hypermap.
      </>
    ),
  },
  build: {
    title: 'Build one with these numbers',
    lesson: 'faces',
    answer: 'editor',
    reminder: (
      <>
        A <Term of="vertex" /> is white and a <Term of="hyperedge" /> is black; its{' '}
        <Term of="degree" /> is its number of darts. The <Term of="face">faces</Term> decide the{' '}
        <Term of="genus" />.
      </>
    ),
  },
};
