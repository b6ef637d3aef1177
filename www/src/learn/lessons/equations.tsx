import { exactLane } from '../../engine/belyi';
import type { Job } from '../../engine/protocol';
import { inspectLink } from '../../state/links';
import { href } from '../../state/route';
import { Term } from '../../ui/Term';
import { counted, signed } from '../../ui/words';
import { analyse } from '../figures/analysed';
import { Covered } from '../figures/Drawn';
import { Planar, Typeset } from '../figures/equations/Planar';
import { Preimages } from '../figures/equations/Preimages';
import { among, given, type LessonSource, yesOrNo } from '../player/lesson';

const STAR = 'R = (1,2,3,4,5), L = (1)(2)(3)(4)(5)';
const PATH = 'R = (2,3)(4,5), L = (1,2)(3,4)';
const FORK = 'R = (1,2,3), L = (1,4)';
const CHIRAL = 'R = (1,2,3)(4,5,6), L = (1,4)(2,7)';
const CUBIC = 'R = (1,2,3)(4,5), L = (1,4)(5,6)';
const PARTNERS = ['The same', 'Its mirror image', 'No tree'];

/** A tree with its formula, and all the trees of its Galois orbit, itself first. */
async function solved(text: string, job: Job) {
  const tree = await analyse(text, job);
  const { hypermap } = tree;
  const { orbit } = await exactLane.call('exactEquation', [{ hypermap }], job);
  const trees = [];
  for (const { hypermap: conjugate, label, formula } of given(orbit).conjugates) {
    const isOwn = String([conjugate.R, conjugate.L]) === String([hypermap.R, hypermap.L]);
    trees.push({ ...(await analyse(conjugate, job)), root: signed(label), formula, isOwn });
  }
  const own = given(trees.find(({ isOwn }) => isOwn));
  return { ...own, orbit: [own, ...trees.filter((other) => other !== own)] };
}

type Solved = Awaited<ReturnType<typeof solved>>;

/**
 * The trees of an orbit in a row, over the formula that they share. Only the first shows before the answer.
 * `name` is the formula's name for the root.
 */
function Orbit({ of, name, revealed }: { of: Solved; name: string; revealed: boolean }) {
  return (
    <>
      <div class="learn-side-by-side learn-in-a-row">
        {of.orbit.map((tree, place) =>
          revealed || place === 0 ? (
            <Planar
              key={place}
              of={tree}
              thumbnail
              enlargeable
              caption={`${name} ≈ ${tree.root}`}
            />
          ) : (
            <Covered key={place} caption={`${name} ≈ ${tree.root}`} />
          ),
        )}
      </div>
      <Typeset formula={of.formula} lines={1} />
    </>
  );
}

export const equations: LessonSource = async (job) => {
  const star = await solved(STAR, job);
  const path = await solved(PATH, job);
  const fork = await analyse(FORK, job);
  const chiral = await solved(CHIRAL, job);
  const cubic = await solved(CUBIC, job);
  const joints = [...path.passport.vertices, ...path.passport.hyperedges].filter(
    (degree) => degree > 1,
  ).length;
  const symmetric = cubic.orbit.filter((tree) => tree.reflexible).length;

  return {
    steps: [
      {
        title: 'A power is a star',
        text: (
          <>
            <p>
              Take a polynomial β, and draw every complex number x at which β(x) is real and between
              0 and 1. Mark the points where β is 0 in white, and those where it is 1 in black.
            </p>
            <p>
              The picture is a <Term of="hypermap" />. The tint shows where β(x) lies above the real
              axis.
            </p>
          </>
        ),
        figure: ({ revealed }) => (
          <>
            {revealed ? (
              <Planar of={star} enlargeable caption="Turned so that x = 1 is at the top" />
            ) : (
              <Covered caption={undefined} />
            )}
            <Typeset formula={star.formula} lines={1} />
          </>
        ),
        prediction: {
          question: 'How many black nodes does this polynomial have?',
          ...among(star.hyperedges, star.vertices, star.hyperedges + star.vertices),
          why: `The number 1 has ${star.darts} roots of this order, evenly spaced round a circle. A dart runs straight to each from the one zero.`,
        },
      },
      {
        title: 'Chebyshev’s polynomial is a path',
        text: (
          <>
            <p>
              Chebyshev’s polynomial turns cos θ into cos {path.darts}θ. Here it is moved and
              stretched, so that it swings between 0 and 1.
            </p>
            <p>
              Each factor of β is a white node, or several, and each factor of β − 1 a black one.
              Its power is the number of darts that meet there.
            </p>
          </>
        ),
        figure: ({ revealed }) => (
          <>
            {revealed ? <Planar of={path} enlargeable /> : <Covered caption={undefined} />}
            <Typeset formula={path.formula} />
          </>
        ),
        prediction: {
          question: 'Count the double roots. At how many nodes do two darts meet?',
          ...among(joints, joints / 2, path.vertices + path.hyperedges),
          why: `Each squared quadratic has two double roots. Those ${joints} nodes join the ${path.darts} darts into a path, whose ends are the simple roots.`,
        },
      },
      {
        title: 'A point and its preimages',
        text: (
          <>
            <p>
              β sends {fork.darts} points to most values: their preimages. Drag the value in the
              target, or use the arrow keys.
            </p>
            <p>From 0 to 1, they run along the darts. Round 0, they trade places as R does.</p>
          </>
        ),
        figure: () => <Preimages of={fork} />,
        prediction: {
          question: 'How many different preimages does 0 have?',
          ...among(fork.vertices, fork.hyperedges, fork.darts),
          why: 'They run together at the white nodes. Preimages meet only over 0, 1 and ∞, which is what makes β a Belyi function.',
        },
      },
      {
        title: 'Two mirror trees over √−7',
        text: (
          <>
            <p>Every tree has such a polynomial, with algebraic numbers as coefficients.</p>
            <p>
              This tree needs √−7. But −7 has two square roots, and algebra cannot tell them apart.
            </p>
          </>
        ),
        figure: ({ revealed }) => <Orbit of={chiral} name="√−7" revealed={revealed} />,
        prediction: {
          question: 'What does the formula draw with the other root?',
          options: PARTNERS,
          answer: given(PARTNERS[chiral.reflexible ? 0 : 1]),
          why: 'The two roots are complex conjugates, and conjugation reflects the plane. No turn takes one tree to the other.',
        },
      },
      {
        title: 'Three trees over ∛2',
        text: (
          <>
            <p>
              This tree needs a root of a³ = 2. Its {cubic.orbit.length} roots give{' '}
              {counted(cubic.orbit.length, 'tree')}, which make a <Term of="Galois orbit" />.
            </p>
            <p>The powers stay, so all have the same degrees.</p>
          </>
        ),
        figure: ({ revealed }) => <Orbit of={cubic} name="a" revealed={revealed} />,
        prediction: {
          question: 'Can a turn or a mirror take this tree to one of the others?',
          ...yesOrNo(!cubic.reflexible),
          why: `${symmetric} of the ${cubic.orbit.length} has a mirror line, because its a is real. The others mirror each other, and only arithmetic relates them to it.`,
        },
      },
    ],
    recap: [
      'A Belyi function branches only over 0, 1 and ∞. The preimage of the segment from 0 to 1 is a hypermap.',
      'Every hypermap comes from such a function, whose coefficients are algebraic numbers.',
      'Other roots in the same formula give the other hypermaps of its Galois orbit.',
    ],
    explore: () => ({
      'See the equation of the three trees': inspectLink(cubic.hypermap, {
        view: 'plane',
        open: 'equation',
      }),
      'See the Mathieu tree in the plane': href('inspect', {
        example: 'mathieu-tree',
        view: 'plane',
      }),
      'Put a face of the cube at ∞': href('inspect', { example: 'cube', view: 'plane' }),
    }),
  };
};
