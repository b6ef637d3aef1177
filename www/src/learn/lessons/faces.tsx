import { quickLane } from '../../engine/explore';
import { galleryLink, inspectLink } from '../../state/links';
import { Term } from '../../ui/Term';
import { counted } from '../../ui/words';
import { after, type Analysed, analyse, written } from '../figures/analysed';
import { Drawn, Linked, Pair } from '../figures/Drawn';
import { Sandbox } from '../figures/Sandbox';
import { Tally } from '../figures/Tally';
import { faceWalk } from '../figures/Walk';
import { among, type LessonSource } from '../player/lesson';

const OTHER = 'R = (1,2,3,4)(5,6), L = (1,5)(2,3)(4,6)';
const EXAMPLE = 'R = (1,2,3)(4,5,6)(7), L = (1,4)(2,7,6)(3,5)';
const THETA = 'R = (1,2,3), L = (1,3,2)';
const PUZZLE = 'R = (1,2,3,4,5), L = (1,2,3,4,5)';
/** The darts from which the two walks start. */
const WALKED = 2;
const ASKED = 3;

const cycleCount = (h: Analysed) => h.vertices + h.hyperedges + h.faces;
const excess = (h: Analysed) => cycleCount(h) - h.darts;
const sum = (h: Analysed) => `${h.vertices} + ${h.hyperedges} + ${h.faces}`;

export const faces: LessonSource = async (job) => {
  const h = await analyse(EXAMPLE, job);
  const other = await analyse(OTHER, job);
  const theta = await analyse(THETA, job);
  const puzzle = await analyse(PUZZLE, job);
  const edit = { action: 'turn', dart: 1, around: 'black' } as const;
  const turn = await quickLane.call('editHypermap', [{ hypermap: theta.hypermap, edit }], job);
  const twisted = await analyse(turn.hypermap, job);
  const middle = after(h, 'hyperedge', ASKED);
  const next = after(h, 'face', ASKED);
  const wrongOrder = after(h, 'hyperedge', after(h, 'vertex', ASKED));

  return {
    steps: [
      {
        title: 'The regions are faces',
        text: (
          <p>
            Imagine this <Term of="hypermap" /> drawn on a sphere. Cut along every{' '}
            <Term of="dart" />, and the sphere falls into pieces. Each piece is a <Term of="face" />
            .
          </p>
        ),
        figure: ({ revealed }) => <Drawn of={h} tints={revealed} />,
        prediction: {
          question: 'How many faces are there?',
          ...among(h.faces, h.faces - 1, h.faces + 1),
          why: 'The outside counts too. On a sphere it is a piece like any other.',
        },
      },
      {
        title: 'Walk round a face',
        text: (
          <>
            <p>
              Go along a dart to its black node, and turn onto the next dart counter-clockwise: that
              is L. Go along that one to its white node, and turn again: that is R.
            </p>
            <p>You never leave the face. Repeat until you are back where you began.</p>
          </>
        ),
        ...faceWalk(h, WALKED),
      },
      {
        title: 'Faces without a picture',
        text: (
          <>
            <p>So the permutations alone give the faces. They are the cycles of one rule:</p>
            <p class="learn-formula">apply L, then R</p>
            <p>This product is written R∘L. Each dart is in just one of its cycles.</p>
          </>
        ),
        figure: ({ revealed }) =>
          revealed ? (
            <Linked of={h} walk={ASKED} only={['face']} caption={<Pair of={h} />} />
          ) : (
            <Drawn of={h} highlight={{ darts: [ASKED] }} caption={<Pair of={h} />} />
          ),
        prediction: {
          question: `Which dart follows ${ASKED} in its face?`,
          ...among(next, middle, wrongOrder),
          why: `L sends ${ASKED} to ${middle}, and R sends ${middle} to ${next}.`,
        },
      },
      {
        title: 'Euler’s formula',
        text: (
          <>
            <p>
              Add up the <Term of="vertex">vertices</Term>, <Term of="hyperedge">hyperedges</Term>{' '}
              and faces, and take away the darts. For the last hypermap:
            </p>
            <p class="learn-formula">
              {sum(h)} − {h.darts} = {excess(h)}
            </p>
            <p>Here is another hypermap on a sphere.</p>
          </>
        ),
        figure: ({ revealed }) => (
          <>
            <Drawn of={other} />
            <Tally of={other} unknown={revealed ? [] : ['vertices', 'hyperedges', 'faces']} />
          </>
        ),
        prediction: {
          question: 'What does the same sum give for this one?',
          ...among(excess(other), excess(other) - 1, excess(other) + 1),
          why: `${sum(other)} − ${other.darts} = ${excess(other)}. It always does, on a sphere: each new dart brings one new node or splits one face.`,
        },
      },
      {
        title: 'Change one cyclic order',
        text: (
          <p>
            This hypermap has {counted(theta.faces, 'face')}. Keep its nodes and its darts, but move
            one dart around the black node, so that L changes from {written(theta, 'hyperedge')} to{' '}
            {written(twisted, 'hyperedge')}.
          </p>
        ),
        figure: ({ revealed }) => {
          const shown = revealed ? twisted : theta;
          return (
            <>
              <Drawn of={shown} caption={<Pair of={shown} />} />
              <Tally of={shown} />
            </>
          );
        },
        prediction: {
          question: 'Apply the new L, then R. How many faces are there now?',
          ...among(twisted.faces, theta.faces - 1, theta.faces),
          why: (
            <>
              Euler’s sum falls to {excess(twisted)}, so no sphere can hold it without a crossing.
              It needs a <Term of="torus" />, shown cut open and flat. The next lesson explains that
              picture.
            </>
          ),
        },
      },
      {
        title: 'The genus',
        text: (
          <>
            <p>
              A torus is a sphere with a handle. The number of handles is the <Term of="genus" />,
              and each one lowers the sum by {excess(theta) - excess(twisted)}:
            </p>
            <p class="learn-formula">vertices + hyperedges + faces − darts = 2 − 2 × genus</p>
          </>
        ),
        figure: ({ revealed }) => (
          <>
            {revealed && <Drawn of={puzzle} />}
            <Pair of={puzzle} />
            <Tally of={puzzle} genus unknown={revealed ? [] : ['genus']} />
          </>
        ),
        prediction: {
          question: 'What is the genus of the hypermap with these numbers?',
          ...among(puzzle.genus, 0, 1, 2 * puzzle.genus),
          why: `${sum(puzzle)} − ${puzzle.darts} = 2 − 2 × ${puzzle.genus}. The permutations alone choose the surface.`,
        },
      },
      {
        title: 'Make the genus jump',
        text: (
          <>
            <p>Tap a dart, and move it around one of its nodes. Watch the faces and the genus.</p>
            <p>Can you bring the genus back? With more darts, can you make it jump twice?</p>
          </>
        ),
        figure: () => <Sandbox start={theta} counting />,
      },
    ],
    recap: [
      'The faces are the cycles of “apply L, then R”.',
      'Euler’s formula: vertices + hyperedges + faces − darts = 2 − 2 × genus.',
      'The order of the darts around the nodes decides the faces, and so the surface.',
    ],
    explore: () => ({
      'Walk the faces of this hypermap': inspectLink(h.hypermap),
      'See small hypermaps on the torus': galleryLink({
        family: 'hypermaps',
        kind: 'sensed',
        genus: twisted.genus,
        size: twisted.darts + 1,
      }),
    }),
  };
};
