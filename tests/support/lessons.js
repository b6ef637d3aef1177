// What a student meets in each lesson.

/** The answers to each lesson's predictions, worked out apart from the site. Null is a step without one. */
export const ANSWERS = {
  darts: ['1', '3', '5', 'Only L', 'Only R'],
  faces: ['3', null, '6', '2', '1', '2', null],
  surfaces: ['1', '1', null, '2', '2', '2'],
  pictures: ['4', '7', '5', null, '3', '10'],
  rootings: ['Yes', '7', '2', 'No', '5'],
  decomposition: [null, '3', '2', '0', '0', 'Loses a handle'],
  symmetry: ['5', '3', '2', '21', '6'],
  large: [null, '3', '8', '7', '13'],
  geometries: ['120°', '20', '1', 'No', 'All are equal', '3', 'Hyperbolic'],
  degrees: ['6', '3', '3 2 1', '2', '0'],
  equations: ['5', '4', '2', 'Its mirror image', 'No'],
};

/** The same for the steps that follow a recap. */
const FURTHER = { surfaces: ['0', null], decomposition: [null], symmetry: [null] };

/** The answer to every step of a lesson, its recap included. */
export const allAnswers = (lesson) => [...ANSWERS[lesson], null, ...(FURTHER[lesson] ?? [])];
