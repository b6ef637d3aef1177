import { quickLane } from '../../engine/explore';
import { inspectLink } from '../../state/links';
import { href } from '../../state/route';
import { Term } from '../../ui/Term';
import { counted } from '../../ui/words';
import { Drawn, SideBySide } from '../figures/Drawn';
import { CASES, EXAMPLE, LiveRecurrence } from '../figures/LiveRecurrence';
import { BeforeAndAfter, removeRoot } from '../figures/Removal';
import { Table } from '../figures/Table';
import { among, given, type LessonSource } from '../player/lesson';

const TWO_ENDS = 'R = (1,2)(3,4)(5,6)(7), L = (1,3,5)(2,6)(4,7)';
const LOOP_ON_SPHERE = 'R = (1,2,3,4)(5)(6), L = (1,3)(2,5)(4,6)';
const LOOP_ON_TORUS = 'R = (1,2,3,4)(5), L = (1,3)(2,4,5)';
/** A dart at the far end of the root in `TWO_ENDS`. */
const FAR_DART = 3;
const SIZE = { recurrence: 'hypermaps', size: 6, rootDegree: 3 } as const;
const MARKED_DEGREE = 2;

export const decomposition: LessonSource = async (job) => {
  const plain = await removeRoot(TWO_ENDS, [], job);
  const apart = await removeRoot(LOOP_ON_SPHERE, [], job);
  const handle = await removeRoot(LOOP_ON_TORUS, [], job);
  const marked = await removeRoot(TWO_ENDS, [FAR_DART], job);
  const merged = given(plain.pieces[0]);
  const cut = given(handle.pieces[0]);
  const split = async (genus: number, hyperedges: number, faces: number) => {
    const cell = { genus, hyperedges, faces };
    const request = { ...SIZE, ...cell, degrees: [MARKED_DEGREE] };
    const calculation = await quickLane.call('sequencedCalculation', [request], job);
    return { ...cell, ...calculation.split };
  };
  const onTorus = await split(1, 1, 2);
  const onSphere = await split(0, 2, 3);
  const share = (whole: typeof onSphere, name: string) =>
    given(whole.cases.find((own) => own.case === name)).count;

  return {
    steps: [
      {
        title: 'Take away the root',
        text: (
          <>
            <p>
              To count <Term of="rooted" /> <Term of="hypermap">hypermaps</Term>, remove the root{' '}
              <Term of="dart" /> and count the smaller things that can be left.
            </p>
            <p>
              This is easiest to see in the medial map, where each dart is an edge with an arrow.
              The root is dart 1, drawn bold. We shrink its edge to a point, and one of four things
              happens.
            </p>
          </>
        ),
        figure: () => (
          <SideBySide>
            <Drawn of={plain.before} rooted caption="Bipartite map" />
            <Drawn of={plain.before} rooted style="medial" caption="Medial map" />
          </SideBySide>
        ),
      },
      {
        title: 'First case: two vertices merge',
        text: (
          <p>
            Here the root edge joins two different <Term of="vertex">vertices</Term>. Shrink it, and
            they are drawn together.
          </p>
        ),
        figure: ({ revealed }) => <BeforeAndAfter removal={plain} revealed={revealed} />,
        prediction: {
          question: 'How many vertices will be left?',
          ...among(merged.vertices, plain.before.vertices, plain.before.vertices + 1),
          why: `The surface does not change. Dart ${given(merged.origins[0])} takes over as the root, which records where to pull the vertex apart again.`,
        },
      },
      {
        title: 'Second case: it falls apart',
        text: (
          <p>
            Here the root edge is a loop: it ends at the vertex where it starts. Shrinking it is
            like pulling a string tight round a balloon. The surface pinches, and we cut it at the
            pinch.
          </p>
        ),
        figure: ({ revealed }) => <BeforeAndAfter removal={apart} revealed={revealed} />,
        prediction: {
          question: 'How many pieces will there be?',
          ...among(apart.pieces.length, 1, apart.before.vertices),
          why: 'What was inside the loop, and what was outside. Each gets a root. Any two pieces can be joined again, so their counts multiply.',
        },
      },
      {
        title: 'Third case: it loses a handle',
        text: (
          <p>
            This root edge is a loop too, but it goes round a handle of a <Term of="torus" />. Pull
            it tight and cut, and the surface stays in one piece. The vertex splits in two.
          </p>
        ),
        figure: ({ revealed }) => <BeforeAndAfter removal={handle} revealed={revealed} />,
        prediction: {
          question: (
            <>
              What will the <Term of="genus" /> be?
            </>
          ),
          ...among(cut.genus, handle.before.genus, handle.before.genus + 1),
          why: (
            <>
              To undo the cut we must find both halves of the vertex. One has the new root. We mark
              the other with a bold ring: it is <Term of="distinguished" />.
            </>
          ),
        },
      },
      {
        title: 'Fourth case: a marked vertex merges',
        text: (
          <p>
            So the smaller hypermaps can have marked vertices, and we must take those apart too.
            Here the root edge ends at a marked vertex.
          </p>
        ),
        figure: ({ revealed }) => <BeforeAndAfter removal={marked} revealed={revealed} />,
        prediction: {
          question: 'Apart from the root’s own, how many marked vertices will be left?',
          ...among(
            given(marked.pieces[0]).distinguished.length,
            marked.before.distinguished.length,
          ),
          why: 'The marked vertex has joined the root’s. Handles make marks, and merges use them up.',
        },
      },
      {
        title: 'Add up the cases',
        text: (
          <>
            <p>
              Every rooted hypermap is in just one case. So a count C is a sum of counts with fewer
              darts: a <Term of="recurrence" />.
            </p>
            <p class="learn-formula">
              C = Σ merged + Σ piece × piece + Σ ways × cut + Σ one mark fewer
            </p>
            <p>
              In this table the root’s vertex has <Term of="degree" /> {SIZE.rootDegree}, and one
              marked vertex has degree {MARKED_DEGREE}.
            </p>
          </>
        ),
        figure: ({ revealed }) => (
          <Table
            caption={`Rooted hypermaps with ${SIZE.size} darts`}
            head={[
              'Case',
              ...[onTorus, onSphere].map(({ genus, hyperedges, faces }) => (
                <>
                  Genus {genus}
                  <br />
                  {counted(hyperedges, 'hyperedge')}
                  <br />
                  {counted(faces, 'face')}
                </>
              )),
            ]}
            rows={[
              ...Object.entries(CASES).map(([name, label]) => [
                label,
                share(onTorus, name),
                revealed ? share(onSphere, name) : '?',
              ]),
              ['Total', <b>{onTorus.count}</b>, <b>{revealed ? onSphere.count : '?'}</b>],
            ]}
          />
        ),
        prediction: {
          question: `Which case adds nothing in genus ${onSphere.genus}?`,
          options: Object.values(CASES),
          answer: CASES[given(onSphere.cases.find(({ count }) => count === '0')).case],
          why: 'A sphere has no handle to lose.',
        },
      },
    ],
    further: [
      {
        title: 'The recurrence at work',
        text: (
          <>
            <p>
              Here is the count of genus {EXAMPLE.genus} from that table again, with every term.
              Each number in the middle counts hypermaps with fewer darts, or is the number of ways
              to undo a cut.
            </p>
            <p>
              Add a dart. The new count is made from old ones in just the same way, so no hypermap
              is ever listed.
            </p>
          </>
        ),
        figure: () => <LiveRecurrence />,
      },
    ],
    recap: [
      'Shrinking the root edge leaves one dart fewer.',
      'Two vertices merge, with or without a mark. Or one splits, and the surface falls apart or loses a handle.',
      'Each step can be undone in a known number of ways, so large counts follow from small ones. The next step shows every term.',
    ],
    explore: () => ({
      'Open the recurrence, term by term': href('series', { view: 'vertices' }),
      'Inspect the loop round a handle': inspectLink(handle.before.hypermap, {
        style: 'medial',
        root: 1,
      }),
    }),
  };
};
