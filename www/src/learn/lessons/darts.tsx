import { type HypermapEdit, quickLane } from '../../engine/explore';
import { inspectLink } from '../../state/links';
import { Term } from '../../ui/Term';
import { after, analyse, written } from '../figures/analysed';
import { Linked } from '../figures/Drawn';
import { Enlargeable } from '../figures/Enlargeable';
import { Sandbox } from '../figures/Sandbox';
import { Stars } from '../figures/Stars';
import { among, type LessonSource } from '../player/lesson';

const EXAMPLE = 'R = (1,2,3)(4,5), L = (1,4)(2)(3,5)';
/** The dart that the questions follow. */
const DART = 3;

export const darts: LessonSource = async (job) => {
  const h = await analyse(EXAMPLE, job);
  const edited = async (edit: HypermapEdit) => {
    const result = await quickLane.call('editHypermap', [{ hypermap: h.hypermap, edit }], job);
    return analyse(result.hypermap, job);
  };
  const grown = await edited({ action: 'add', vertex: 4 });
  const turned = await edited({ action: 'turn', dart: DART, around: 'white' });
  const R = written(h, 'vertex');
  const L = written(h, 'hyperedge');
  const nextWhite = after(h, 'vertex', DART);
  const nextBlack = after(h, 'hyperedge', DART);
  const which = (changesR: boolean, changesL: boolean) => {
    const options = ['Only R', 'Only L', 'Both'];
    if (changesR && changesL) return { options, answer: 'Both' };
    return { options, answer: changesR ? 'Only R' : 'Only L' };
  };

  return {
    steps: [
      {
        title: 'A cycle is a node',
        text: (
          <>
            <p>
              Take {h.darts} things, number them, and call them <Term of="dart">darts</Term>. Here
              is a <Term of="permutation" /> of them, written in <Term of="cycle">cycles</Term>:
            </p>
            <p class="learn-formula">R = {R}</p>
            <p>
              Draw each cycle as a white node, called a <Term of="vertex" />. Its darts leave it in
              the order of the cycle, counter-clockwise.
            </p>
          </>
        ),
        figure: ({ revealed }) => (
          <Enlargeable>
            <Stars cycles={h.cycles.vertices} colour="white" lit={revealed ? nextWhite : DART} />
          </Enlargeable>
        ),
        prediction: {
          question: `Where does R send dart ${DART}?`,
          ...among(nextWhite, DART - 1, DART + 1),
          why: `A cycle closes up: turn counter-clockwise from ${DART}, and you meet ${nextWhite}.`,
        },
      },
      {
        title: 'A second permutation',
        text: (
          <>
            <p>Now take another permutation of the same darts:</p>
            <p class="learn-formula">L = {L}</p>
            <p>
              Draw its cycles in the same way, but in black. A black node is called a{' '}
              <Term of="hyperedge" />.
            </p>
          </>
        ),
        figure: ({ revealed }) => (
          <Enlargeable>
            <Stars cycles={h.cycles.vertices} colour="white" />
            {revealed && <Stars cycles={h.cycles.hyperedges} colour="black" />}
          </Enlargeable>
        ),
        prediction: {
          question: 'How many black nodes will there be?',
          ...among(h.hyperedges, h.hyperedges - 1, h.darts),
          why: 'One for each cycle. A dart that L leaves in place is a cycle too.',
        },
      },
      {
        title: 'Join the ends',
        text: (
          <>
            <p>
              Each dart now has a white end and a black end. Join them, and it becomes one curve.
            </p>
            <p>
              If the result is in one piece, the pair R, L is a <Term of="hypermap" />. Tap a node
              to find its cycle.
            </p>
          </>
        ),
        figure: ({ revealed }) => (
          <Linked
            of={h}
            only={['vertex', 'hyperedge']}
            tints={false}
            highlight={revealed ? { darts: [nextBlack], hyperedges: [DART] } : { darts: [DART] }}
          />
        ),
        prediction: {
          question: `Follow dart ${DART} to its black end, and turn counter-clockwise. Which dart do you meet?`,
          ...among(nextBlack, nextWhite, after(h, 'vertex', nextBlack)),
          why: `That is L(${DART}). The picture holds both permutations, so you can read them back.`,
        },
      },
      {
        title: 'Add a dart',
        text: (
          <p>
            You can change this picture. Tap a white node and then a black one to join them. Or tap
            one node, and give it a dart to a new node. Watch how R and L change.
          </p>
        ),
        figure: () => <Sandbox start={h} />,
        prediction: {
          question: 'You add a dart from a white node to a new black node. Which gains a cycle?',
          ...which(grown.vertices > h.vertices, grown.hyperedges > h.hyperedges),
          why: `The new node is a new cycle, (${grown.darts}). In R, an old cycle grows longer. Try it, then press Undo.`,
        },
      },
      {
        title: 'Move a dart, or remove it',
        text: (
          <>
            <p>
              Tap a dart. You can move it to the next place around one of its nodes. You can also
              remove it, unless that would leave two pieces.
            </p>
            <p>Lengths and bends mean nothing. Only the order around each node counts.</p>
          </>
        ),
        figure: () => <Sandbox start={h} />,
        prediction: {
          question: `You move dart ${DART} around its white node. Which permutation changes?`,
          ...which(written(turned, 'vertex') !== R, written(turned, 'hyperedge') !== L),
          why: `R becomes ${written(turned, 'vertex')}. The same nodes are joined, in another order. Try it: the picture is drawn afresh.`,
        },
      },
    ],
    recap: [
      'A hypermap is two permutations, R and L, that connect a set of darts.',
      'The cycles of R are the vertices, drawn white. The cycles of L are the hyperedges, drawn black.',
      'Each cycle lists the darts around its node, counter-clockwise.',
    ],
    explore: () => ({ 'Inspect this hypermap, or type your own': inspectLink(h.hypermap) }),
  };
};
