import { quickLane } from '../../engine/explore';
import { inspectLink } from '../../state/links';
import { href } from '../../state/route';
import { Term } from '../../ui/Term';
import { counted } from '../../ui/words';
import { type Analysed, analyse } from '../figures/analysed';
import { Classes } from '../figures/Classes';
import { Drawn, Pair, SideBySide } from '../figures/Drawn';
import { Table } from '../figures/Table';
import { among, given, type LessonSource, yesOrNo } from '../player/lesson';
import { totalsByDarts } from './totals';

const CENSUS_DARTS = 3;
const PATH = 'R = (1,2)(3), L = (1)(2,3)';
const RENUMBERED_PATH = 'R = (1,3)(2), L = (1,2)(3)';
const PROPELLER = 'R = (1,2,3)(4)(5)(6), L = (1,4)(2,5)(3,6)';
const UNEQUAL_LEGS = 'R = (1,2,3)(4)(5,6), L = (1)(2,4)(3,5)(6)';
const TABLE_DARTS = [1, 2, 3, 4, 5, 6];

export const rootings: LessonSource = async (job) => {
  const compare = (a: Analysed, b: Analysed) =>
    quickLane.call('compareHypermaps', [{ first: a.hypermap, second: b.hypermap }], job);
  const path = await analyse(PATH, job);
  const renumbered = await analyse(RENUMBERED_PATH, job);
  const { relabelling } = await compare(path, renumbered);
  const census = await quickLane.call('lessonCensus', [CENSUS_DARTS], job);
  const classes = await Promise.all(
    census.classes.map((own) => Promise.all(own.rootings.map((rooted) => analyse(rooted, job)))),
  );
  const rootedCount = classes.flat().length;
  const propeller = await analyse(PROPELLER, job);
  const { orbits } = await quickLane.call(
    'lessonQuotient',
    [{ hypermap: propeller.hypermap }],
    job,
  );
  const legs = await analyse(UNEQUAL_LEGS, job);
  const reflection = { hypermap: legs.hypermap, duality: 'identity', mirror: true } as const;
  const image = await quickLane.call('dual', [reflection], job);
  const mirrored = await analyse(image.hypermap, job);
  const totals = (kind: 'rooted' | 'sensed' | 'unsensed') =>
    totalsByDarts(kind, TABLE_DARTS.length, job);
  const rooted = await totals('rooted');
  const sensed = await totals('sensed');
  const unsensed = await totals('unsensed');
  const firstChiral = given(TABLE_DARTS.find((darts) => sensed(darts) !== unsensed(darts)));
  const chiralPairs = Number(sensed(firstChiral)) - Number(unsensed(firstChiral));

  return {
    steps: [
      {
        title: 'The numbers are only names',
        text: (
          <p>
            Two <Term of="hypermap">hypermaps</Term> are <Term of="isomorphic" /> if renumbering the{' '}
            <Term of="dart">darts</Term> turns one into the other. When we count, we do not tell
            them apart.
          </p>
        ),
        figure: ({ revealed }) => (
          <SideBySide>
            {Object.entries({ A: path, B: renumbered }).map(([name, own]) => (
              <Drawn
                key={name}
                of={own}
                caption={<Pair of={own} name={name} />}
                covered={!revealed}
              />
            ))}
          </SideBySide>
        ),
        prediction: {
          question: 'Sketch A and B. Are they isomorphic?',
          ...yesOrNo(relabelling !== undefined),
          why: `Renumber A by ${given(relabelling)
            .map((image, dart) => `${dart + 1}\u00a0→\u00a0${image}`)
            .join(', ')}. Without the numbers, the pictures are the same.`,
        },
      },
      {
        title: 'Mark a root, then forget it',
        text: (
          <>
            <p>
              A <Term of="rooted" /> hypermap has one marked dart, its root, shown by an arrow. Here
              are all {rootedCount} with {CENSUS_DARTS} darts. Tap one to enlarge it.
            </p>
            <p>
              Forget the roots, and some become the same. What is left is called{' '}
              <Term of="sensed" />, or unrooted.
            </p>
          </>
        ),
        figure: ({ revealed }) => <Classes classes={classes} sorted={revealed} />,
        prediction: {
          question: 'How many sensed hypermaps are there?',
          ...among(
            classes.length,
            Math.ceil(rootedCount / CENSUS_DARTS),
            rootedCount - CENSUS_DARTS,
          ),
          why: `Each box is one. It is not ${rootedCount} ÷ ${CENSUS_DARTS}: in ${classes.filter((own) => own.length === 1).length} of them, every dart gives the same rooted hypermap.`,
        },
      },
      {
        title: 'Symmetry means fewer rootings',
        text: (
          <>
            <p>
              An <Term of="automorphism" /> is a renumbering that leaves R and L unchanged. This
              hypermap has {propeller.automorphisms}: the turns of the picture, counting no turn at
              all.
            </p>
            <p>Darts that an automorphism carries to each other give the same rooted hypermap.</p>
          </>
        ),
        figure: ({ revealed }) => (
          <Drawn
            of={propeller}
            tints={false}
            highlight={(revealed ? orbits : []).map((darts, place) => ({
              darts,
              tone: place === 0 ? 'primary' : 'secondary',
            }))}
          />
        ),
        prediction: {
          question: `It has ${propeller.darts} darts. How many different rootings?`,
          ...among(orbits.length, propeller.automorphisms, propeller.darts),
          why: `An inner dart, or an outer one. Always, rootings = darts ÷ automorphisms: here ${propeller.darts} ÷ ${propeller.automorphisms}.`,
        },
      },
      {
        title: 'In the mirror',
        text: (
          <p>
            The <Term of="mirror">mirror image</Term> of a hypermap has every cycle reversed. These
            two trees are mirror images. You may slide and bend one in the page, but not turn it
            over.
          </p>
        ),
        figure: () => (
          <SideBySide>
            <Drawn of={legs} tints={false} caption={<Pair of={legs} name="A" />} />
            <Drawn of={mirrored} tints={false} caption={<Pair of={mirrored} name="B" />} />
          </SideBySide>
        ),
        prediction: {
          question: 'Are they isomorphic?',
          ...yesOrNo(legs.reflexible),
          why: (
            <>
              Counter-clockwise, the legs go short, middle, long in one, and short, long, middle in
              the other. They are a <Term of="chiral" /> pair, like two hands.
            </>
          ),
        },
      },
      {
        title: 'Three ways to count',
        text: (
          <p>
            A chiral pair is two sensed hypermaps. Count it as one, and you have the{' '}
            <Term of="unsensed" /> count. So “how many hypermaps?” has three answers.
          </p>
        ),
        figure: ({ revealed }) => (
          <Table
            caption="Hypermaps on all surfaces"
            head={['Darts', 'Rooted', 'Sensed', 'Unsensed']}
            rows={TABLE_DARTS.map((n) => [n, rooted(n), sensed(n), revealed ? unsensed(n) : '?'])}
          />
        ),
        prediction: {
          question: 'Make a guess: how few darts can a chiral hypermap have?',
          ...among(firstChiral, CENSUS_DARTS, legs.darts),
          why: `There the last two columns first differ, by ${counted(chiralPairs, 'chiral pair')}.`,
        },
      },
    ],
    recap: [
      'Rooted: one dart is marked. Sensed: none is. Unsensed: mirror images count as one, too.',
      'A sensed hypermap has darts ÷ automorphisms rootings.',
      'A chiral hypermap is not isomorphic to its mirror image.',
    ],
    explore: () => ({
      [`See the sensed hypermaps with ${firstChiral} darts`]: href('gallery', {
        kind: 'sensed',
        darts: firstChiral,
      }),
      'Inspect the chiral tree': inspectLink(legs.hypermap),
    }),
  };
};
