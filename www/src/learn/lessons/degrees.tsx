import { countByDegrees, degreeLanes } from '../../engine/counts/degrees';
import type { GallerySource } from '../../engine/enumeration';
import type { Job } from '../../engine/protocol';
import { passportLink, placeParams } from '../../state/links';
import { href } from '../../state/route';
import { Term } from '../../ui/Term';
import { type Analysed, analyse } from '../figures/analysed';
import { Drawn, Pair, SideBySide } from '../figures/Drawn';
import { Table } from '../figures/Table';
import { letterAt, Thumbnail } from '../figures/Thumbnail';
import { among, given, type LessonSource } from '../player/lesson';

const TREES = { passport: '3 2 1 | 2 2 1 1 | 6', darts: 6 };
const CELL_OF_TREES = {
  family: 'hypermaps',
  kind: 'rooted',
  genus: 0,
  size: TREES.darts,
  cell: { vertices: 3, hyperedges: 4, faces: 1 },
} as const;
const IMPOSSIBLE = { passport: '2 2 | 2 2 | 3 1', darts: 4 };
/** Every way to share four darts out among faces. */
const FACE_LISTS = ['4', '3 1', '2 2', '2 1 1', '1 1 1 1'];
/** With R = (1,2)(3,4), the two L of degrees 2 2 that keep the darts connected. */
const RINGS = ['R = (1,2)(3,4), L = (1,3)(2,4)', 'R = (1,2)(3,4), L = (1,4)(2,3)'];

const lane = degreeLanes.panel;

function sourceOf(passport: string): GallerySource {
  return { selection: { family: 'hypermaps', kind: 'sensed', size: 1 }, passport };
}

async function sensedCount({ passport, darts }: typeof TREES, job: Job): Promise<number> {
  const sizes = { from: darts, to: darts };
  const table = {
    family: 'hypermaps',
    kind: 'sensed',
    sizes,
    totals: true,
    format: 'csv',
  } as const;
  const { layers } = await countByDegrees('panel', { table, degrees: { passport } }, job);
  return Number(layers[0]?.count ?? 0);
}

async function listed(passport: string, count: number, job: Job): Promise<Analysed[]> {
  const request = { source: sourceOf(passport), position: '1', count };
  const { items } = await lane.call('galleryItems', [request], job);
  return Promise.all(items.map(({ hypermap }) => analyse(hypermap, job)));
}

/** The genus that Euler's formula gives a passport, if it gives one. */
async function genusOf(passport: string, job: Job): Promise<number | undefined> {
  const { choices } = await lane.call('galleryOutline', [sourceOf(passport)], job);
  const [genera] = choices;
  return genera[0];
}

/** With wide spaces, so that 3 2 1 does not read as 321. */
function spaced(degrees: string): string {
  return degrees.replaceAll(' ', '\u2002');
}

/** A list of degrees, or a passport, which stays on one line. */
function Degrees({ children }: { children: string }) {
  return <b class="learn-degrees">{spaced(children)}</b>;
}

function CycleLengths({ of }: { of: number[][] }) {
  const lengths = of.map((cycle) => cycle.length);
  return <Degrees>{lengths.sort((a, b) => b - a).join(' ')}</Degrees>;
}

export const degrees: LessonSource = async (job) => {
  const treeCount = await sensedCount(TREES, job);
  const trees = await listed(TREES.passport, treeCount, job);
  // The chiral pair comes first.
  trees.sort((a, b) => Number(a.reflexible) - Number(b.reflexible));
  const tree = given(trees[0]);
  const step = { place: CELL_OF_TREES, degrees: {}, chosen: [] };
  const { parts } = await lane.call('degreeStep', [step], job);
  const lists = parts.map(({ degrees, count }) => ({
    name: spaced(degrees.join(' ')),
    count: Number(count),
  }));
  const cellCount = lists.reduce((sum, { count }) => sum + count, 0);
  const commonest = lists.reduce((most, list) => (list.count > most.count ? list : most));
  const candidates = FACE_LISTS.map((faces) => `2 2 | 2 2 | ${faces}`);
  const genera = await Promise.all(candidates.map((passport) => genusOf(passport, job)));
  const passing = genera.filter((genus) => genus !== undefined).length;
  const impossibleCount = await sensedCount(IMPOSSIBLE, job);
  const rings = await Promise.all(RINGS.map((text) => analyse(text, job)));

  return {
    steps: [
      {
        title: 'Three lists make a passport',
        text: (
          <p>
            The <Term of="degree" /> of a node or a face is the length of its cycle. This tree has
            white nodes of degrees <CycleLengths of={tree.cycles.vertices} />, and black nodes of
            degrees <CycleLengths of={tree.cycles.hyperedges} />. With the degrees of the faces,
            these lists are its <Term of="passport" />.
          </p>
        ),
        figure: () => <Drawn of={tree} tints={false} />,
        prediction: {
          question: 'A tree has one face. What is its degree?',
          ...among(tree.darts, 1, 2 * tree.darts),
          why: (
            <>
              Each dart is in one cycle of each kind, so each list adds up to the darts. The
              passport is <Degrees>{TREES.passport}</Degrees>.
            </>
          ),
        },
      },
      {
        title: 'One passport, several trees',
        text: (
          <p>
            A passport does not say which nodes are joined, or in what order. Sketch the{' '}
            <Term of="sensed" /> trees with passport <Degrees>{TREES.passport}</Degrees>. Start from
            the white node of degree 3.
          </p>
        ),
        figure: ({ revealed }) => (
          <div class="learn-trees">
            {(revealed ? trees : [tree]).map((own, place) => (
              <Thumbnail key={place} of={own} letter={letterAt(place)} />
            ))}
          </div>
        ),
        prediction: {
          question: 'How many are there, counting A?',
          ...among(treeCount, treeCount - 1, 2 * treeCount),
          why: 'A and B are mirror images of each other, and sensed counts tell those apart.',
        },
      },
      {
        title: 'The passports fill a cell',
        text: (
          <p>
            There are {cellCount} <Term of="rooted" /> trees with {CELL_OF_TREES.cell.vertices}{' '}
            white and {CELL_OF_TREES.cell.hyperedges} black nodes: one cell of the Counts page. Each
            has one list of white degrees, so the lists split the cell.
          </p>
        ),
        figure: ({ revealed }) => (
          <Table
            caption={`Rooted trees with ${TREES.darts} darts`}
            head={['White degrees', 'Trees']}
            rows={[
              ...lists.map(({ name, count }) => [name, revealed ? count : '?']),
              ['Together', cellCount],
            ]}
          />
        ),
        prediction: {
          question: 'Which list is the commonest?',
          options: lists.map(({ name }) => name),
          answer: commonest.name,
          why: 'Its degrees all differ, so they can be put in the most orders. For trees, the count is in proportion to that number.',
        },
      },
      {
        title: 'Euler’s formula is the first test',
        text: (
          <p>
            Now choose the lists first. Their lengths are the numbers of vertices, hyperedges and
            faces, which must add up to darts + 2 − 2 × <Term of="genus" />. So the genus has to
            come out whole, and not negative.
          </p>
        ),
        figure: ({ revealed }) => (
          <Table
            caption={`${IMPOSSIBLE.darts} darts, and every node of degree 2`}
            head={['Passport', 'Genus']}
            rows={candidates.map((passport, place) => [
              spaced(passport),
              revealed ? (genera[place] ?? 'none') : '?',
            ])}
          />
        ),
        prediction: {
          question: 'How many of these passports pass?',
          ...among(passing, 1, passing + 1, candidates.length),
          why: 'Those with two faces, on the sphere. One face or three would need a fraction, and four a negative genus.',
        },
      },
      {
        title: 'A passport that cannot exist',
        text: (
          <p>
            So <Degrees>{IMPOSSIBLE.passport}</Degrees> passes. Try to build it. Take
            R&nbsp;=&nbsp;(1,2)(3,4). Then L pairs the darts too, and must pair them differently, or
            the picture falls apart.
          </p>
        ),
        figure: ({ revealed }) => (
          <SideBySide>
            {rings.map((ring, place) => (
              <Drawn key={place} of={ring} caption={<Pair of={ring} />} covered={!revealed} />
            ))}
          </SideBySide>
        ),
        prediction: {
          question: 'How many hypermaps have this passport?',
          ...among(impossibleCount, 1, 2),
          why: (
            <>
              Both choices give a ring, whose faces have degrees{' '}
              <CycleLengths of={given(rings[0]).cycles.faces} />. Passing Euler’s formula is not
              enough.
            </>
          ),
        },
      },
    ],
    recap: [
      'A passport lists the degrees of the vertices, the hyperedges and the faces.',
      'The counts of its passports add up to that of a cell.',
      'A passport can pass Euler’s formula and still have no hypermap. No simple rule is known for which ones do.',
    ],
    explore: () => ({
      'Split the cell of trees by degrees': href('counts', {
        ...placeParams(CELL_OF_TREES),
        open: 'by-degrees',
      }),
      [`See the ${treeCount} trees`]: passportLink(TREES.passport),
      'Count cubic maps': href('counts', { family: 'maps', edges: 9, 'vertex-degrees': 3 }),
    }),
  };
};
