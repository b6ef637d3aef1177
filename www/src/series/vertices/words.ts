// What the calculator says about a count and its four cases.
import type {
  Recurrence,
  RootCase,
  SequencedArguments,
  SequencedCalculation,
} from '../../engine/explore';
import { counted } from '../../ui/words';
import { FIELDS } from './state';

const tex = String.raw;

export const OBJECTS: Record<Recurrence, { tab: string; letter: string; title: string }> = {
  hypermaps: { tab: 'Hypermaps', letter: 'H', title: 'Sequenced hypermaps (Theorem 3)' },
  multirooted: { tab: 'Multirooted', letter: 'H_m', title: 'Multirooted hypermaps (Theorem 4)' },
  'face-bipartite': {
    tab: 'Face-bipartite maps',
    letter: 'F',
    title: 'Sequenced face-bipartite maps (Theorem 2)',
  },
  maps: { tab: 'Maps', letter: 'M', title: 'Sequenced maps (Theorem 1)' },
};

/** The paper's notation. Its Hm takes the root's degree as the head of the list. */
function call(recurrence: Recurrence, numbers: string, root: string, list: string): string {
  const joint = recurrence === 'multirooted' ? '.' : ',';
  return `${OBJECTS[recurrence].letter}(${numbers},${root}${joint}${list})`;
}

/** A count with its arguments, in TeX. */
export function notation(args: SequencedArguments): string {
  const { recurrence, rootDegree, degrees } = args;
  const numbers = FIELDS[recurrence].slice(0, -1).map(({ key }) => args[key]);
  const lists =
    recurrence === 'multirooted'
      ? `[${[rootDegree, ...degrees].join()}]`
      : `${rootDegree},[${degrees.join() || '\\,'}]`;
  return `${OBJECTS[recurrence].letter}(${numbers.join()},${lists})`;
}

const LIST = new Intl.ListFormat('en-GB');

/** What is counted, as a sentence. */
export function description({ arguments: args, vertices }: SequencedCalculation): string {
  const { recurrence, genus, size, faces, hyperedges } = args;
  const bipartite = recurrence === 'face-bipartite';
  const maps = bipartite || recurrence === 'maps';
  const degree = (n: number) => String(bipartite ? 2 * n : n);
  const others = args.degrees.map(degree);
  const parts = [
    counted(size, maps ? 'edge' : 'dart'),
    counted(faces, bipartite ? 'white face' : 'face'),
    recurrence !== 'maps' && counted(hyperedges, bipartite ? 'black face' : 'hyperedge'),
    vertices !== undefined && counted(vertices, 'vertex'),
  ].filter((part) => part !== false);
  const how = recurrence === 'multirooted' ? 'a root' : 'a label';
  const list = LIST.format(others);
  return [
    `Rooted ${maps ? 'maps' : 'hypermaps'} of genus ${genus} with ${LIST.format(parts)}.`,
    bipartite && 'Each edge has a white side and a black side, and the root’s face is white.',
    `The root vertex has degree ${degree(args.rootDegree)}.`,
    others.length === 1 && `One more vertex, of degree ${list}, carries ${how}.`,
    others.length > 1 &&
      `In order, ${others.length} more vertices, of degrees ${list}, each carry ${how}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Why a count is 0. */
export function zeroReason({ arguments: args, vertices }: SequencedCalculation): string {
  const degrees = [args.rootDegree, ...args.degrees];
  const total = args.recurrence === 'maps' ? 2 * args.size : args.size;
  const spare = degrees.reduce((rest, degree) => rest - degree, total);
  if (vertices === undefined) return 'Euler’s formula leaves no vertex for these numbers.';
  if (vertices < degrees.length) {
    return `Euler’s formula leaves ${counted(vertices, 'vertex')}, but ${degrees.length} are named.`;
  }
  if (spare < 0) return 'The given degrees add up to more darts than there are.';
  if (args.rootDegree === 0 && args.size > 0) return 'The root vertex holds at least the root.';
  const others = vertices - degrees.length;
  if (others === 0 && spare > 0)
    return 'Every vertex is named, but their degrees leave darts over.';
  if (spare < others) return 'The given degrees leave too few darts for the other vertices.';
  return 'Nothing has all these numbers at once: each of the four cases is empty.';
}

export interface CaseWords {
  title: string;
  explanation: string;
  formula: string;
  /** What a sum runs over, if that does not fit under its sign. */
  conditions?: string[];
}

/** The letters of each recurrence: its size, and its two other numbers. */
const LETTERS: Record<Recurrence, [string, string, string?]> = {
  hypermaps: ['t', 'f', 'e'],
  multirooted: ['t', 'f', 'e'],
  'face-bipartite': ['e', 'w', 'b'],
  maps: ['e', 'f'],
};

/** The left side of the recurrence, in the letters that its cases use. */
export function generalNotation(recurrence: Recurrence): string {
  return call(recurrence, ['g', ...LETTERS[recurrence]].join(), 'n', 'D');
}

/** How one step of the recurrence works. */
export function stepWords(recurrence: Recurrence): string {
  const ofMaps =
    'Take the root edge away. If it is a loop, cut the root vertex in two along it. If not, shrink it until its two ends are one vertex.';
  if (recurrence === 'maps') return ofMaps;
  if (recurrence === 'face-bipartite') {
    return `${ofMaps} The new root’s face was black, so the colours change places.`;
  }
  return 'Take the root dart away. If the next dart of its hyperedge is at the root vertex too, that vertex is cut in two. If not, the two vertices merge. Faces and hyperedges change places on the way.';
}

export function caseWords(recurrence: Recurrence, which: RootCase): CaseWords {
  const [size, first, second] = LETTERS[recurrence];
  const multirooted = recurrence === 'multirooted';
  const lost = recurrence === 'maps' ? 2 : 1;
  const thing = recurrence === 'maps' || recurrence === 'face-bipartite' ? 'map' : 'hypermap';
  const smaller = (genus: string, root: string, list: string) =>
    call(
      recurrence,
      [genus, `${size}{-}1`, second, first].filter(Boolean).join(),
      multirooted && root.length > 1 ? `(${root})` : root,
      list,
    );
  const piece = (i: number) =>
    call(
      recurrence,
      ['g', ...LETTERS[recurrence]].map((letter) => `${letter}_${i}`).join(),
      `n_${i}`,
      `D_${i}`,
    );
  switch (which) {
    case 'disconnects':
      return {
        title: `The ${thing} falls in two`,
        explanation: `The root vertex is cut in two, and nothing else joins the halves. Each becomes the root vertex of a smaller ${thing}, which may be empty. The two share out the handles, the faces and the distinguished vertices.`,
        formula: tex`\sum ${piece(1)} \cdot ${piece(2)}`,
        conditions: [
          'g_1+g_2=g',
          `${size}_1+${size}_2=${size}-1`,
          ...(second
            ? [`${first}_1+${second}_2=${second}`, `${first}_2+${second}_1=${first}`]
            : [`${first}_1+${first}_2=${first}`]),
          `n_1+n_2=n-${lost}`,
          tex`D_1 \sqcup D_2=D`,
        ],
      };
    case 'cuts-handle':
      return {
        title: 'A handle is cut',
        explanation: `The root vertex is cut in two, but the ${thing} holds together, so its genus drops by one. The second half becomes a distinguished vertex${
          multirooted
            ? ', whose root marks the place of the cut.'
            : ', and can be joined back at as many places as its degree.'
        }`,
        formula: tex`\sum_{p=1}^{n-${lost + 1}} ${multirooted ? '' : 'p\\,'}${smaller('g{-}1', `n{-}${lost}{-}p`, 'p.D')}`,
      };
    case 'merges-plain':
      return {
        title: 'The root vertex absorbs a plain vertex',
        explanation:
          'The other vertex is not distinguished, so it can have any degree. The merged vertex is the new root vertex, and can be split back in just one way.',
        formula: tex`\sum_{p=${lost === 2 ? 'n-1' : 'n'}}^{${lost === 2 ? '2e-2' : `${size}-1`}} ${smaller('g', 'p', 'D')}`,
      };
    case 'merges-distinguished':
      return {
        title: 'The root vertex absorbs a distinguished vertex',
        explanation: `The other vertex is distinguished, so its degree is known, and it leaves the list.${
          multirooted ? ' Its own root is forgotten, and could have been any of its darts.' : ''
        }`,
        formula: tex`\sum_j ${multirooted ? 'd_j\\,' : ''}${smaller('g', `d_j{+}n{-}${lost}`, multirooted ? '(D{-}d_j)' : 'D{-}d_j')}`,
      };
  }
}
