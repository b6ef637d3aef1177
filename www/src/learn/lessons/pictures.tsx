import { countGrid } from '../../engine/counts';
import { quickLane } from '../../engine/explore';
import { countsLink, inspectLink } from '../../state/links';
import { Term } from '../../ui/Term';
import { counted, DUAL_NAMES } from '../../ui/words';
import { analyse } from '../figures/analysed';
import { Drawn, Pair, SideBySide } from '../figures/Drawn';
import { Styles } from '../figures/Styles';
import { cellWords, Triangle } from '../figures/Triangle';
import { among, given, type LessonSource } from '../player/lesson';

const EXAMPLE = 'R = (1,2)(3,4)(5,6)(7), L = (1,3,5)(2,7,6,4)';
const GRID = { family: 'hypermaps', kind: 'rooted', genus: 0, size: 5 } as const;
/** The prediction is about the first. */
const DUALS = [
  'swap-vertices-faces',
  'swap-vertices-hyperedges',
  'swap-hyperedges-faces',
  'rotate-forward',
  'rotate-backward',
] as const;

export const pictures: LessonSource = async (job) => {
  const h = await analyse(EXAMPLE, job);
  const duals = await Promise.all(
    DUALS.map(async (duality) => {
      const dual = await quickLane.call('dual', [{ hypermap: h.hypermap, duality }], job);
      const analysed = await analyse(dual.hypermap, job);
      return { name: DUAL_NAMES[duality], ...analysed };
    }),
  );
  const grid = await countGrid(GRID, job);
  const cell = (vertices: number, hyperedges: number) =>
    given(grid.cells.find((own) => own.vertices === vertices && own.hyperedges === hyperedges));
  const known = cell(1, 2);
  const asked = cell(known.faces, known.hyperedges);
  const widest = Math.max(...h.passport.hyperedges);

  return {
    steps: [
      {
        title: 'Why “hyperedge”?',
        text: (
          <p>
            An edge of a graph has two ends. A <Term of="hyperedge" /> may have any number. Here
            each one is a shaded region, and each <Term of="dart" /> is a place where it touches a{' '}
            <Term of="vertex" />.
          </p>
        ),
        figure: ({ revealed }) => (
          <Drawn of={h} style="regions" tints={false} caption={revealed && <Pair of={h} />} />
        ),
        prediction: {
          question: 'How many darts are in the longest cycle of L?',
          ...among(widest, widest - 1, h.darts),
          why: (
            <>
              One for each touch. If every hyperedge has just two, the <Term of="hypermap" /> is an
              ordinary <Term of="map" />: a graph drawn on a surface.
            </>
          ),
        },
      },
      {
        title: 'Shrink each region to a node',
        text: (
          <>
            <p>
              Shrink each hyperedge to a black node, and let its touches stretch into curves. This
              is the kind of picture from the first lesson: a <Term of="bipartite" /> map.
            </p>
            <p>
              The step can be undone, so hypermaps and bipartite maps match one to one. This is
              Walsh’s bijection.
            </p>
          </>
        ),
        figure: ({ revealed }) => (
          <SideBySide>
            <Drawn of={h} style="regions" caption="Hypermap" />
            <Drawn of={h} caption="Bipartite map" covered={!revealed} />
          </SideBySide>
        ),
        prediction: {
          question: 'How many edges will the bipartite map have?',
          ...among(h.darts, h.hyperedges, h.vertices + h.hyperedges),
          why: 'One for each dart. The surface and the faces stay as they were.',
        },
      },
      {
        title: 'Or keep only the outlines',
        text: (
          <p>
            Take the borders of the regions as edges instead, one for each dart. This is the medial
            map, an ordinary map whose <Term of="face">faces</Term> have two colours: shaded for the
            hyperedges, plain for the old faces. Every edge has one of each beside it.
          </p>
        ),
        figure: ({ revealed }) => (
          <SideBySide>
            <Drawn of={h} caption="Bipartite map" />
            <Drawn of={h} style="medial" caption="Medial map" covered={!revealed} />
          </SideBySide>
        ),
        prediction: {
          question: 'Counting both colours, how many faces will it have?',
          ...among(h.hyperedges + h.faces, h.faces, h.darts),
          why: `${counted(h.hyperedges, 'hyperedge')} and ${counted(h.faces, 'face')}, the outside among them.`,
        },
      },
      {
        title: 'All three are one object',
        text: (
          <>
            <p>
              R and L are the same in all three pictures. Each picture suits a different argument.
            </p>
            <p>Tap a part, or its cycle. Then change the picture, and see what it has become.</p>
          </>
        ),
        figure: () => <Styles of={h} />,
      },
      {
        title: 'The parts can trade places',
        text: (
          <p>
            Vertices, hyperedges and faces are all cycles of permutations, and any two of those
            permutations give the third. So any two can play R and L. The result is a{' '}
            <Term of="dual" />, on the same surface. With the hypermap itself, there are{' '}
            {duals.length + 1}.
          </p>
        ),
        figure: ({ revealed, move }) => {
          const dual = given(duals[move]);
          return (
            <>
              <SideBySide>
                <Drawn of={h} caption={cellWords(h)} />
                <Drawn
                  of={dual}
                  caption={revealed ? cellWords(dual) : 'Dual'}
                  covered={!revealed}
                />
              </SideBySide>
              <p class="learn-status" role="status">
                {dual.name}
              </p>
            </>
          );
        },
        prediction: {
          question: 'Exchange vertices and faces. How many white nodes will the dual have?',
          ...among(given(duals[0]).vertices, h.vertices, h.hyperedges),
          why: 'One for each old face. A dual only ever reorders the three numbers.',
        },
        moves: duals.slice(1).map(() => 'Show another dual'),
      },
      {
        title: 'Why the triangle is symmetric',
        text: (
          <p>
            This triangle counts the <Term of="rooted" /> hypermaps with {grid.size} darts on a
            sphere. (Rooted means that one dart is marked; the next lesson says more.) There are{' '}
            {known.count} with {cellWords(known)}.
          </p>
        ),
        figure: ({ revealed }) => <Triangle grid={grid} known={known} revealed={revealed} />,
        prediction: {
          question: `How many have ${cellWords(asked)}?`,
          ...among(asked.count, cell(1, 1).count, cell(1, 3).count),
          why: 'Taking the dual matches the two sets one to one. So the order of the three numbers never matters. Tap any cell to see its duals.',
        },
      },
    ],
    recap: [
      'A hypermap, a bipartite map and a medial map are one object.',
      'Vertices, hyperedges and faces can trade places, and the genus stays.',
      'So a count depends on those three numbers, but not on their order.',
    ],
    explore: () => ({
      'Open a larger triangle of counts': countsLink({ ...GRID, size: 2 * GRID.size }),
      'Try the styles and the duals': inspectLink(h.hypermap, { style: 'regions' }),
    }),
  };
};
