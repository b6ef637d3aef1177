// What the calculator says about each of the four cases of a recurrence.
import type { Recurrence, RootCase } from '../../engine/enumeration';
import { call, LETTERS } from './words';

const tex = String.raw;

export interface CaseWords {
  title: string;
  explanation: string;
  formula: string;
  /** What a sum runs over, if that does not fit under its sign. */
  conditions?: string[];
}

function objectName(recurrence: Recurrence): string {
  return recurrence === 'maps' || recurrence === 'face-bipartite' ? 'map' : 'hypermap';
}

/** By how much the degrees fall when the root is taken away. A map's edge has two darts. */
function lostDegree(recurrence: Recurrence): number {
  return recurrence === 'maps' ? 2 : 1;
}

/** A count of one size less, in which the two other numbers have changed places. */
function smaller(recurrence: Recurrence, genus: string, root: string, list: string): string {
  const [size, first, second] = LETTERS[recurrence];
  const others = second ? `${second},${first}` : first;
  const needsBrackets = recurrence === 'multirooted' && root.length > 1;
  return call(
    recurrence,
    `${genus},${size}{-}1,${others}`,
    needsBrackets ? `(${root})` : root,
    list,
  );
}

/** The count of the first or the second of two pieces. */
function piece(recurrence: Recurrence, index: number): string {
  const numbers = ['g', ...LETTERS[recurrence]].map((letter) => `${letter}_${index}`);
  return call(recurrence, numbers.join(), `n_${index}`, `D_${index}`);
}

function disconnects(recurrence: Recurrence): CaseWords {
  const name = objectName(recurrence);
  const [size, first, second] = LETTERS[recurrence];
  const sharedFaces = second
    ? [`${first}_1+${second}_2=${second}`, `${first}_2+${second}_1=${first}`]
    : [`${first}_1+${first}_2=${first}`];
  return {
    title: `The ${name} falls in two`,
    explanation: `The root vertex is cut in two, and nothing else joins the halves. Each becomes the root vertex of a smaller ${name}, which may be empty. The two share out the handles, the faces and the distinguished vertices.`,
    formula: tex`\sum ${piece(recurrence, 1)} \cdot ${piece(recurrence, 2)}`,
    conditions: [
      'g_1+g_2=g',
      `${size}_1+${size}_2=${size}-1`,
      ...sharedFaces,
      `n_1+n_2=n-${lostDegree(recurrence)}`,
      tex`D_1 \sqcup D_2=D`,
    ],
  };
}

function cutsHandle(recurrence: Recurrence): CaseWords {
  const isMultirooted = recurrence === 'multirooted';
  const lost = lostDegree(recurrence);
  const weight = isMultirooted ? '' : tex`p\,`;
  const count = smaller(recurrence, 'g{-}1', `n{-}${lost}{-}p`, 'p.D');
  const ending = isMultirooted
    ? 'whose root marks the place of the cut'
    : 'and can be joined back at as many places as its degree';
  return {
    title: 'A handle is cut',
    explanation: `The root vertex is cut in two, but the ${objectName(recurrence)} holds together, so its genus drops by one. The second half becomes a distinguished vertex, ${ending}.`,
    formula: tex`\sum_{p=1}^{n-${lost + 1}} ${weight}${count}`,
  };
}

function mergesPlain(recurrence: Recurrence): CaseWords {
  const [size] = LETTERS[recurrence];
  const from = recurrence === 'maps' ? 'n-1' : 'n';
  const to = recurrence === 'maps' ? '2e-2' : `${size}-1`;
  return {
    title: 'The root vertex absorbs a plain vertex',
    explanation:
      'The other vertex is not distinguished, so it can have any degree. The merged vertex is the new root vertex, and can be split back in just one way.',
    formula: tex`\sum_{p=${from}}^{${to}} ${smaller(recurrence, 'g', 'p', 'D')}`,
  };
}

function mergesDistinguished(recurrence: Recurrence): CaseWords {
  const isMultirooted = recurrence === 'multirooted';
  const weight = isMultirooted ? tex`d_j\,` : '';
  const list = isMultirooted ? '(D{-}d_j)' : 'D{-}d_j';
  const count = smaller(recurrence, 'g', `d_j{+}n{-}${lostDegree(recurrence)}`, list);
  const ofRoot = isMultirooted
    ? ' Its own root is forgotten, and could have been any of its darts.'
    : '';
  return {
    title: 'The root vertex absorbs a distinguished vertex',
    explanation: `The other vertex is distinguished, so its degree is known, and it leaves the list.${ofRoot}`,
    formula: tex`\sum_j ${weight}${count}`,
  };
}

export function caseWords(recurrence: Recurrence, which: RootCase): CaseWords {
  switch (which) {
    case 'disconnects':
      return disconnects(recurrence);
    case 'cuts-handle':
      return cutsHandle(recurrence);
    case 'merges-plain':
      return mergesPlain(recurrence);
    case 'merges-distinguished':
      return mergesDistinguished(recurrence);
  }
}
