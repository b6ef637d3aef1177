// What the calculator says about a count and its recurrence.
import type {
  Recurrence,
  SequencedArguments,
  SequencedCalculation,
} from '../../engine/enumeration';
import { counted } from '../../ui/words';
import { FIELDS } from './state';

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
export function call(recurrence: Recurrence, numbers: string, root: string, list: string): string {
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
  ];
  if (recurrence !== 'maps')
    parts.push(counted(hyperedges, bipartite ? 'black face' : 'hyperedge'));
  if (vertices !== undefined) parts.push(counted(vertices, 'vertex'));

  const how = recurrence === 'multirooted' ? 'a root' : 'a label';
  const list = LIST.format(others);
  const sentences = [
    `Rooted ${maps ? 'maps' : 'hypermaps'} of genus ${genus} with ${LIST.format(parts)}.`,
  ];
  if (bipartite) {
    sentences.push('Each edge has a white side and a black side, and the root’s face is white.');
  }
  sentences.push(`The root vertex has degree ${degree(args.rootDegree)}.`);
  if (others.length === 1) {
    sentences.push(`One more vertex, of degree ${list}, carries ${how}.`);
  } else if (others.length > 1) {
    sentences.push(
      `In order, ${others.length} more vertices, of degrees ${list}, each carry ${how}.`,
    );
  }
  return sentences.join(' ');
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

/** The letters of each recurrence: its size, and its two other numbers. */
export const LETTERS: Record<Recurrence, [string, string, string?]> = {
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
