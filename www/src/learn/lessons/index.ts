import type { LessonKey } from '../catalogue';
import type { LessonSource } from '../player/lesson';
import { darts } from './darts';
import { decomposition } from './decomposition';
import { degrees } from './degrees';
import { equations } from './equations';
import { faces } from './faces';
import { geometries } from './geometries';
import { large } from './large';
import { pictures } from './pictures';
import { rootings } from './rootings';
import { surfaces } from './surfaces';
import { symmetry } from './symmetry';

export const LESSONS: Record<LessonKey, { title: string; summary: string; source: LessonSource }> =
  {
    darts: {
      title: 'Two permutations make a picture',
      summary: 'Turn cycles into nodes, and build your own by tapping.',
      source: darts,
    },
    faces: {
      title: 'Faces, Euler’s formula and genus',
      summary: 'Walk round a region, and see one small change alter the surface.',
      source: faces,
    },
    surfaces: {
      title: 'Surfaces',
      summary: 'Roll a square into a doughnut, and glue the sides of a polygon.',
      source: surfaces,
    },
    pictures: {
      title: 'One object, three pictures',
      summary: 'Draw it in different ways, and let its parts trade places.',
      source: pictures,
    },
    rootings: {
      title: 'Rooted, sensed, unsensed',
      summary: 'Before counting, decide when two are the same.',
      source: rootings,
    },
    decomposition: {
      title: 'Counting by taking apart',
      summary: 'Take one piece away, and count what can be left.',
      source: decomposition,
    },
    symmetry: {
      title: 'Counting with symmetry',
      summary: 'Fold up a symmetric picture, and add up Burnside’s sum.',
      source: symmetry,
    },
    large: {
      title: 'The large picture',
      summary: 'Draw at random, watch the counts grow, and see where else they appear.',
      source: large,
    },
    geometries: {
      title: 'Three geometries',
      summary: 'Add sides to the faces, from the tetrahedron to the Klein quartic.',
      source: geometries,
    },
    degrees: {
      title: 'Counting by degrees',
      summary: 'Count the trees of one passport, and meet a passport that cannot exist.',
      source: degrees,
    },
    equations: {
      title: 'From a picture to its equation',
      summary: 'Draw a polynomial, and meet trees that only arithmetic relates.',
      source: equations,
    },
  };
