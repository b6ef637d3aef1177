import { galleryLink, inspectLink } from '../../state/links';
import { Term } from '../../ui/Term';
import { counted } from '../../ui/words';
import { Drawn } from '../figures/Drawn';
import { Polygon } from '../figures/Polygon';
import { type Analysed, analyse } from '../figures/analysed';
import { RollingTorus } from '../figures/torus/RollingTorus';
import { TwoViews } from '../figures/TwoViews';
import { faceWalk } from '../figures/Walk';
import { among, type LessonSource } from '../player/lesson';

const ON_TORUS = 'R = (1,2,3,4), L = (1,3)(2,4)';
const TWO_HANDLES = 'R = (1,2,3,4,5,6), L = (1,2,3,4,5,6)';
// Polygons: R lists the sides, and L pairs them.
const SQUARE = 'R = (1,2,3,4), L = (1,3)(2,4)';
const HEXAGON = 'R = (1,2,3,4,5,6), L = (1,4)(2,5)(3,6)';
const OCTAGON = 'R = (1,2,3,4,5,6,7,8), L = (1,3)(2,4)(5,7)(6,8)';

const euler = ({ faces: points, hyperedges: pairs, genus }: Analysed) =>
  `${points} − ${pairs} + 1 = 2 − 2 × ${genus}`;

export const surfaces: LessonSource = async (job) => {
  const h = await analyse(ON_TORUS, job);
  const high = await analyse(TWO_HANDLES, job);
  const square = await analyse(SQUARE, job);
  const hexagon = await analyse(HEXAGON, job);
  const octagon = await analyse(OCTAGON, job);

  return {
    steps: [
      {
        title: 'A square with glued sides',
        text: (
          <>
            <p>
              The two sides marked <i>a</i> are really one line, and so are the two marked <i>b</i>.
              A <Term of="dart" /> that leaves through one comes back through the other. The faint
              copies outside show how it goes on.
            </p>
            <p>
              The sides are not darts, so they do not end a <Term of="face" />.
            </p>
          </>
        ),
        figure: ({ revealed }) => <Drawn of={h} tints={revealed} />,
        prediction: {
          question: 'How many faces are there?',
          ...among(h.faces, h.faces + 1, h.darts),
          why: 'From any region you can reach any other through the sides, without crossing a dart.',
        },
      },
      {
        title: 'Roll it up',
        text: (
          <>
            <p>
              Now do the gluing. Bring the sides <i>a</i> together, and the square is a tube. Bring
              its ends <i>b</i> together, and it is a <Term of="torus" />.
            </p>
            <p>Every dart is then one unbroken curve, and no two cross.</p>
          </>
        ),
        figure: ({ move }) => <RollingTorus of={h} percent={50 * move} />,
        prediction: {
          question: `The square has ${square.darts} corners. How many points of the torus will they become?`,
          ...among(square.faces, square.hyperedges, square.darts),
          why: 'Roll it up, and watch the corners meet where the two seams cross.',
        },
        moves: ['Glue the sides a', 'Glue the sides b'],
      },
      {
        title: 'Walk through the sides',
        text: (
          <p>
            A face is found as before: apply L, then R. When the walk reaches a side of the square,
            it goes on from the same place on the other side with that letter.
          </p>
        ),
        ...faceWalk(h, 1),
      },
      {
        title: 'Glue the sides in pairs',
        text: (
          <>
            <p>
              Glue sides with the same letter, arrow on arrow. In each pair, one arrow runs
              clockwise round the polygon and one counter-clockwise. That keeps the surface{' '}
              <Term of="orientable" />: two the same way would glue in a Möbius strip.
            </p>
            <p>Start at a corner, and follow it from side to side to see which corners it meets.</p>
          </>
        ),
        figure: ({ revealed }) => <Polygon gluing={hexagon} points={revealed} />,
        prediction: {
          question: `How many points do these ${hexagon.darts} corners become?`,
          ...among(hexagon.faces, square.faces, hexagon.hyperedges),
          why: 'Corners with the same capital letter are one point.',
        },
      },
      {
        title: 'Which surface is it?',
        text: (
          <>
            <p>
              An <Term of="orientable" /> surface is a sphere with handles. The seams cut it into
              one face, so Euler’s formula gives its <Term of="genus" />:
            </p>
            <p class="learn-formula">points − pairs of sides + 1 = 2 − 2 × genus</p>
            <p>For the hexagon, {euler(hexagon)}: a torus again.</p>
          </>
        ),
        figure: () => <Polygon gluing={octagon} points />,
        prediction: {
          question: `This octagon’s corners become ${counted(octagon.faces, 'point')}. What is its genus?`,
          ...among(octagon.genus, hexagon.genus, octagon.hyperedges),
          why: `${euler(octagon)}. It is a sphere with ${counted(octagon.genus, 'handle')}.`,
        },
      },
      {
        title: 'A hypermap on a polygon',
        text: (
          <p>
            The explorer draws every <Term of="hypermap" /> of higher genus like this. To follow a
            dart that reaches a side, find the other side with that letter, and go on from the same
            place along its arrow.
          </p>
        ),
        figure: ({ revealed }) => <Drawn of={high} tints={revealed} />,
        prediction: {
          question: `This one has genus ${high.genus}, ${counted(high.darts, 'dart')} and ${counted(high.vertices + high.hyperedges, 'node')}. How many faces?`,
          ...among(high.faces, high.faces - 1, high.darts),
          why: `${high.vertices} + ${high.hyperedges} + ${high.faces} − ${high.darts} = 2 − 2 × ${high.genus}. The regions join up across the sides.`,
        },
      },
    ],
    recap: [
      'Sides with the same letter are glued, with their arrows agreeing. Opposite arrows keep the surface orientable.',
      'A square with opposite sides glued is a torus. More handles need more sides.',
      'The sides belong to the picture, not to the hypermap: darts and faces run through them.',
      'Glued up, a surface of genus g is a pretzel with g holes. The next two steps show one.',
    ],
    further: [
      {
        title: 'The polygon, glued up',
        text: (
          <>
            <p>
              Glue the sides, and the polygon becomes a pretzel with {counted(high.genus, 'hole')}.
              The seams vanish, so each dart is one curve and each face is one piece. Dashed darts
              are behind.
            </p>
            <p>Point at a dart or a face in one picture to find it in the other.</p>
          </>
        ),
        figure: () => <TwoViews of={high} />,
        prediction: {
          question: `With ${high.genus + 1} holes, and the same nodes and darts, how many faces would Euler’s formula leave?`,
          ...among(high.faces - 2, high.faces - 1, high.faces + 2),
          why: `Each hole takes 2 from vertices + hyperedges + faces − darts. With no face there is no hypermap, so these nodes and darts allow genus ${high.genus} at most.`,
        },
      },
      {
        title: 'One walk in two pictures',
        text: (
          <p>
            Walk round a face: apply L, then R. In the polygon the walk jumps from a side to its
            partner. On the pretzel it never jumps: it runs through a hole or round the back.
          </p>
        ),
        ...faceWalk(high, 1, TwoViews),
      },
    ],
    explore: () => ({
      'Inspect the hypermap on the torus': inspectLink(h.hypermap),
      [`See hypermaps of genus ${high.genus}`]: galleryLink({
        family: 'hypermaps',
        kind: 'sensed',
        genus: high.genus,
        size: high.darts,
      }),
    }),
  };
};
