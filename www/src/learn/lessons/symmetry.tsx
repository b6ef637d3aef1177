import { type BranchPoint, quickLane } from '../../engine/explore';
import { countsLink, inspectLink } from '../../state/links';
import { Term } from '../../ui/Term';
import { counted } from '../../ui/words';
import { cyclesText, analyse } from '../figures/analysed';
import { burnsideSum, BurnsideSum, SUM_GENUS } from '../figures/BurnsideSum';
import { Drawn, Pair, SideBySide } from '../figures/Drawn';
import { Table } from '../figures/Table';
import { among, given, type LessonSource } from '../player/lesson';

const WHEEL = 'R = (1,2,3)(4,7)(5,8)(6,9), L = (1,4,8)(2,5,9)(3,6,7)';
/** A dart of the face that goes outside, so that the picture turns about its middle. */
const RIM = 4;
const CENSUS_DARTS = 3;
const SUM_DARTS = 4;

export const symmetry: LessonSource = async (job) => {
  const h = await analyse(WHEEL, job);
  const folded = await quickLane.call('lessonQuotient', [{ hypermap: h.hypermap }], job);
  const { orbits } = folded;
  const quotient = await analyse(folded.hypermap, job);
  const orbitOf = (dart: number) => given(orbits.find((orbit) => orbit.includes(dart)));
  const spokes = orbitOf(1);
  const rim = orbitOf(RIM);
  const period = spokes.length;
  const points = [...folded.vertices, ...folded.hyperedges, ...folded.faces];
  const above = (dart: number) => given(orbits[dart - 1]?.[0]);
  const branching = (name: (dart: number) => number) => {
    const darts = (list: BranchPoint[]) => list.map(({ dart }) => name(dart));
    const { vertices, hyperedges, faces } = folded;
    return { vertices: darts(vertices), hyperedges: darts(hyperedges), faces: darts(faces) };
  };
  const whole = { of: h, outerFace: RIM, tints: false, caption: 'Whole' };
  const below = {
    of: quotient,
    tints: false,
    outerFace: orbits.indexOf(rim) + 1,
    names: orbits.map(([least]) => String(least)),
    label: `The quotient. Its darts are the sets ${cyclesText(orbits)}.`,
    caption: 'Quotient',
  };
  const { classes } = await quickLane.call('lessonCensus', [CENSUS_DARTS], job);
  const pairs = classes.map(({ rootings, automorphisms }) => rootings.length * automorphisms);
  const allPairs = pairs.reduce((sum, own) => sum + own);
  const rooted = classes.flatMap(({ rootings }) => rootings).length;
  const sum = await burnsideSum(SUM_DARTS, job);
  const half = given(sum.terms[1]);
  const quarter = given(sum.terms[2]);

  return {
    steps: [
      {
        title: 'A symmetry moves every dart',
        text: (
          <>
            <p>
              Turn this picture counter-clockwise until <Term of="dart" /> 1 lies where dart{' '}
              {spokes[1]} was. It looks the same. The turn is an <Term of="automorphism" />: it
              permutes the darts, and keeps R and L.
            </p>
            <p>
              If it fixed a dart x, it would fix R(x) and L(x) too, and so every dart. So any real
              turn moves them all.
            </p>
          </>
        ),
        figure: ({ move }) => (
          <Drawn
            {...whole}
            highlight={[
              { darts: [given(spokes[move % period])] },
              { darts: [given(rim[move % period])], tone: 'secondary' },
            ]}
            caption={<Pair of={h} />}
          />
        ),
        prediction: {
          question: `Where does the same turn take dart ${RIM}?`,
          ...among(given(rim[1]), ...rim),
          why: (
            <>
              The automorphism is {cyclesText(orbits)}. After {period} turns every dart is back, so
              its <Term of="order" /> is {period}.
            </>
          ),
        },
        moves: rim.map((dart, turn) => `Turn ${dart} to ${given(rim[(turn + 1) % period])}`),
      },
      {
        title: 'Fold it up',
        text: (
          <p>
            Treat the darts that the turn carries to each other as a single dart. It is as if you
            cut out one slice of the picture and rolled it into a cone. The result is a smaller{' '}
            <Term of="hypermap" />, the <Term of="quotient" />.
          </p>
        ),
        figure: ({ revealed }) => (
          <SideBySide>
            <Drawn {...whole} highlight={{ darts: rim }} />
            <Drawn {...below} highlight={{ darts: [below.outerFace] }} covered={!revealed} />
          </SideBySide>
        ),
        prediction: {
          question: `There are ${h.darts} darts. How many will the quotient have?`,
          ...among(quotient.darts, 1, h.darts - period),
          why: `${h.darts} ÷ ${period}. Each is named here by the least of the darts that it stands for.`,
        },
      },
      {
        title: 'Branch points',
        text: (
          <p>
            Most nodes and <Term of="face">faces</Term> have {period} copies in the whole. But a few
            are turned about their own centres, and only get shorter in the quotient. These are the{' '}
            <Term of="branch point">branch points</Term>.
          </p>
        ),
        figure: ({ revealed }) => (
          <SideBySide>
            <Drawn {...whole} highlight={revealed ? branching(above) : []} />
            <Drawn {...below} highlight={revealed ? branching((dart) => dart) : []} />
          </SideBySide>
        ),
        prediction: {
          question: 'How many branch points are there? Remember that the picture is on a sphere.',
          ...among(points.length, points.length - 1, points.length + 1),
          why: `The middle node and the outer face, like the poles of a globe. Each is ${given(points[0]).index} times shorter in the quotient: that is its index.`,
        },
      },
      {
        title: 'Burnside’s idea',
        text: (
          <>
            <p>
              The {rooted} <Term of="rooted" /> hypermaps with {CENSUS_DARTS} darts make{' '}
              {classes.length} <Term of="sensed" /> ones. We cannot just divide, since symmetric
              ones have fewer rootings.
            </p>
            <p>So count pairs instead: a rooted hypermap, with one of its automorphisms.</p>
          </>
        ),
        figure: ({ revealed }) => (
          <Table
            caption={`The sensed hypermaps with ${CENSUS_DARTS} darts`}
            head={['', 'Rootings', 'Automorphisms', 'Pairs']}
            rows={classes.map(({ rootings, automorphisms }, place) => [
              String.fromCodePoint(65 + place),
              rootings.length,
              automorphisms,
              revealed ? pairs[place] : '?',
            ])}
          />
        ),
        prediction: {
          question: 'How many pairs are there in all?',
          ...among(allPairs, rooted, rooted * CENSUS_DARTS),
          why: `Every row gives ${CENSUS_DARTS}, the number of darts. So sensed = pairs ÷ darts: ${allPairs} ÷ ${CENSUS_DARTS} = ${classes.length}.`,
        },
      },
      {
        title: 'Burnside’s sum',
        text: (
          <>
            <p>
              Each pair folds up into a smaller rooted hypermap with branch points, and those we can
              count. So pairs = quotients × the ways to unfold each.
            </p>
            <p>
              Each row is one way to fold. “2,2,2,2” lists the indices of four branch points. The
              first row is no fold at all.
            </p>
          </>
        ),
        figure: ({ revealed }) => <BurnsideSum start={sum} revealed={revealed} />,
        prediction: {
          question: (
            <>
              How many sensed hypermaps have <Term of="genus" /> {SUM_GENUS} and{' '}
              {counted(sum.darts, 'dart')}?
            </>
          ),
          ...among(sum.count, given(sum.terms[0]).share, sum.sum),
          why: `${sum.sum} ÷ ${sum.darts}. Now add darts, and see the first row take over: symmetry is rare.`,
        },
      },
    ],
    further: [
      {
        title: 'Where the terms come from',
        text: (
          <>
            <p>
              A half turn folds {SUM_DARTS} darts into {SUM_DARTS / half.period}, on a sphere. There
              are {half.quotients} such rooted hypermaps. Each has just {half.branchIndices.length}{' '}
              nodes and faces together, so all are branch points, and it unfolds in{' '}
              {counted(Number(half.epimorphisms), 'way')}. That makes {half.share} pairs.
            </p>
            <p>
              A quarter turn leaves one dart, with a vertex, a hyperedge and a face. The indices{' '}
              {quarter.branchIndices.join()} can be placed on those in {quarter.quotients} ways.
              Each unfolds in {quarter.epimorphisms} ways, turning left or right. That makes{' '}
              {quarter.share} pairs.
            </p>
          </>
        ),
        figure: () => <BurnsideSum start={sum} revealed />,
      },
    ],
    recap: [
      'An automorphism folds a hypermap into a smaller one, its quotient, with branch points.',
      'Burnside’s sum counts the pairs of a rooted hypermap and an automorphism, through their quotients.',
      'Divide it by the number of darts, and you have the sensed count. The next step works two terms out.',
    ],
    explore: () => ({
      'Open the sensed counts and their sums': countsLink({
        family: 'hypermaps',
        kind: 'sensed',
        genus: SUM_GENUS,
        size: 2 * SUM_DARTS,
      }),
      'Step through this hypermap’s symmetries': inspectLink(h.hypermap, { outer: RIM }),
    }),
  };
};
