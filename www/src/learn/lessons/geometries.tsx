import { quickLane } from '../../engine/explore';
import { inspectLink } from '../../state/links';
import { href } from '../../state/route';
import { Term } from '../../ui/Term';
import { counted, signed } from '../../ui/words';
import { analyse, type Analysed } from '../figures/analysed';
import { Drawn } from '../figures/Drawn';
import { Shaped } from '../figures/Shaped';
import { among, given, type LessonSource, yesOrNo } from '../player/lesson';

const HONEYCOMB =
  'R = (1,2,3)(4,5,6)(7,8,9)(10,11,12)(13,14,15)(16,17,18), L = (1,10)(2,13)(3,16)(4,11)(5,14)(6,17)(7,12)(8,15)(9,18)';
const SKEW = 'R = (1,2,3,4,5,6), L = (1,3)(2,5,4,6)';
const SKEW_MIRRORED = 'R = (6,5,4,3,2,1), L = (3,1)(6,4,5,2)';
const LOPSIDED = 'R = (1,2,3,4)(5,6,7,8), L = (1,5,3,7,2)(4,6,8)';
const GEOMETRIES = ['Spherical', 'Flat', 'Hyperbolic'];
const SIZES = ['The middle one', 'One at the rim', 'All are equal'];

const degrees = (angle: number) => signed(`${Number(angle.toFixed(1))}°`);

/** Each part of a complex number to two decimals. */
function rounded(number: string): string {
  return number.replace(/\d+\.\d{3,}/g, (part) => Number(part).toFixed(2));
}

/** The angles of a map whose faces are alike, and whose vertices are alike. */
function angles({ passport, vertices }: Analysed) {
  const meeting = given(passport.vertices[0]);
  const sides = given(passport.faces[0]);
  const flatCorner = 180 - 360 / sides;
  const gap = 360 - meeting * flatCorner;
  return { meeting, sides, flatCorner, corner: 360 / meeting, gap, total: vertices * gap };
}

const gapSum = (h: Analysed) =>
  `${h.vertices} × ${degrees(angles(h).gap)} = ${degrees(angles(h).total)}`;

export const geometries: LessonSource = async (job) => {
  const { examples } = await quickLane.call('inspectCatalogue', [], job);
  const example = (name: string) =>
    analyse(given(examples.find(({ key }) => key === name)).hypermap, job);
  const tauOf = async ({ hypermap }: Analysed) => {
    const { tau } = await quickLane.call('hypermapModulus', [{ hypermap }], job);
    return signed(rounded(given(tau)));
  };
  const tetrahedron = await example('tetrahedron');
  const cube = await example('cube');
  const dodecahedron = await example('dodecahedron');
  const klein = await example('klein-quartic');
  const honeycomb = await analyse(HONEYCOMB, job);
  const skew = await analyse(SKEW, job);
  const mirrored = await analyse(SKEW_MIRRORED, job);
  const lopsided = await analyse(LOPSIDED, job);
  const tau = await tauOf(skew);
  const mirroredTau = await tauOf(mirrored);
  const triangle = angles(tetrahedron);
  const pentagon = angles(dodecahedron);
  const hexagon = angles(honeycomb);
  const heptagon = angles(klein);
  const kleinLabel = 'Heptagons fill a disc, three at each vertex, and shrink towards its rim.';

  return {
    steps: [
      {
        title: 'Triangles close up into a sphere',
        text: (
          <>
            <p>
              We start with three equal faces at each <Term of="vertex" />, and give them more and
              more sides. A black node only marks the middle of a side.
            </p>
            <p>
              Triangles make a tetrahedron. Here it is blown up until it is round. Drag to turn it.
            </p>
          </>
        ),
        figure: () => <Shaped of={tetrahedron} label="A sphere, cut into four equal triangles." />,
        prediction: {
          question: 'How large is each corner of these triangles?',
          options: [triangle.flatCorner, triangle.corner, triangle.gap].map(degrees),
          answer: degrees(triangle.corner),
          why: `${triangle.meeting} equal corners share a full turn. On a sphere, corners are larger than the ${degrees(triangle.flatCorner)} of a flat triangle.`,
        },
      },
      {
        title: 'Squares, then pentagons',
        text: (
          <>
            <p>
              Lay three flat triangles round a point, and a gap of {degrees(triangle.gap)} is left.
              Closing it bends the surface. Three squares leave {degrees(angles(cube).gap)}.
            </p>
            <p>Add up the gaps at all the vertices:</p>
            <p class="learn-formula">
              Tetrahedron: {gapSum(tetrahedron)}
              <br />
              Cube: {gapSum(cube)}
            </p>
          </>
        ),
        figure: ({ revealed }) =>
          revealed ? (
            <Shaped
              of={dodecahedron}
              label="A sphere, cut into pentagons."
              caption="The dodecahedron"
            />
          ) : (
            <Shaped of={cube} label="A sphere, cut into squares." caption="The cube" />
          ),
        prediction: {
          question: `Three pentagons leave ${degrees(pentagon.gap)}. How many vertices will close up the sphere?`,
          ...among(dodecahedron.vertices, dodecahedron.faces, dodecahedron.hyperedges),
          why: `${gapSum(dodecahedron)}. Every sphere has that total.`,
        },
      },
      {
        title: 'Hexagons lie flat',
        text: (
          <>
            <p>
              Three corners of {degrees(hexagon.flatCorner)} leave no gap, so nothing bends.
              Hexagons tile the plane for ever.
            </p>
            <p>
              To get a closed surface, count the faces of one colour here as the same face. The
              dashed cell then holds everything once. Drag, and watch the full colour pass from copy
              to copy.
            </p>
          </>
        ),
        figure: () => (
          <Shaped of={honeycomb} label="Hexagons of three colours repeat across the plane." />
        ),
        prediction: {
          question: `It has ${counted(honeycomb.faces, 'face')}, ${counted(honeycomb.hyperedges, 'side')} and ${honeycomb.vertices} vertices. What is its genus?`,
          ...among(honeycomb.genus, cube.genus, klein.genus),
          why: `${honeycomb.vertices} − ${honeycomb.hyperedges} + ${honeycomb.faces} = 2 − 2 × ${honeycomb.genus}. The cell, with its opposite sides glued, is a torus.`,
        },
      },
      {
        title: 'Each torus has its own shape',
        text: (
          <>
            <p>
              Leave equal faces aside for a moment. Every <Term of="hypermap" /> of genus 1 lies
              flat in just one natural way, and so chooses the shape of its own cell.
            </p>
            <p>
              Call one side of the cell 1. The other is then a complex number, the{' '}
              <Term of="modulus" /> τ.
            </p>
          </>
        ),
        figure: ({ revealed }) => (
          <Shaped
            of={revealed ? mirrored : skew}
            labels
            label="A pattern repeats across the plane in leaning cells."
            caption={
              revealed
                ? `The mirror image: τ ≈ ${mirroredTau}`
                : `A torus whose cell leans: τ ≈ ${tau}`
            }
          />
        ),
        prediction: {
          question: 'Does its mirror image have the same τ?',
          ...yesOrNo(tau === mirroredTau),
          why: 'Its cell leans the other way, so the real part of τ changes its sign.',
        },
      },
      {
        title: 'Heptagons need more room',
        text: (
          <>
            <p>
              Back to three equal faces at each vertex. Flat heptagons take{' '}
              {degrees(360 - heptagon.gap)}, which is too much. They fit in the{' '}
              <Term of="hyperbolic" /> plane, where corners are smaller.
            </p>
            <p>
              This disc is a chart of that whole plane. Drag a heptagon from the rim to the middle.
              You never reach an edge.
            </p>
          </>
        ),
        figure: () => <Shaped of={klein} oneTint label={kleinLabel} />,
        prediction: {
          question: 'Which heptagon is really the largest?',
          options: SIZES,
          answer: given(SIZES[klein.regular ? 2 : 0]),
          why: `Like a map of the world, the chart keeps angles and distorts lengths. Each has ${heptagon.sides} equal sides, and corners of ${degrees(heptagon.corner)}.`,
        },
      },
      {
        title: 'The Klein quartic',
        text: (
          <>
            <p>
              The {klein.faces} shaded heptagons are all different faces, and close up into a
              surface. The faint ones are their copies. Its {klein.automorphisms}{' '}
              <Term of="automorphism">automorphisms</Term> are rigid motions of this pattern.
            </p>
            <p>On any surface, the gaps add up like this:</p>
            <p class="learn-formula">sum of the gaps = 360° × (2 − 2 × genus)</p>
          </>
        ),
        figure: () => <Shaped of={klein} oneTint label={kleinLabel} />,
        prediction: {
          question: `Its ${klein.vertices} vertices have gaps that add up to ${degrees(heptagon.total)}. What is its genus?`,
          ...among(klein.genus, klein.genus - 1, klein.genus + 1),
          why: `${degrees(heptagon.total)} = 360° × (2 − 2 × ${klein.genus}). Each handle takes away ${degrees(triangle.total)}.`,
        },
      },
      {
        title: 'Every hypermap has a true shape',
        text: (
          <>
            <p>
              It needs no symmetry, and no equal faces. Any hypermap can be smoothed until it bends
              equally everywhere, and the sign of 2 − 2 × <Term of="genus" /> says how: like a
              sphere, not at all, or like the hyperbolic plane.
            </p>
            <p>The darts at each node then meet at equal angles.</p>
          </>
        ),
        figure: ({ revealed }) =>
          revealed ? (
            <Shaped of={lopsided} labels label="The same hypermap, repeated across a disc." />
          ) : (
            <Drawn of={lopsided} />
          ),
        prediction: {
          question: `This one has ${counted(lopsided.darts, 'dart')}, ${counted(lopsided.vertices + lopsided.hyperedges, 'node')} and ${counted(lopsided.faces, 'face')}. What is its geometry?`,
          options: GEOMETRIES,
          answer: given(GEOMETRIES[Math.min(lopsided.genus, 2)]),
          why: `${lopsided.vertices + lopsided.hyperedges} + ${lopsided.faces} − ${lopsided.darts} = 2 − 2 × ${lopsided.genus}, which is negative.`,
        },
      },
    ],
    recap: [
      'Genus 0 is spherical, genus 1 is flat, and every higher genus is hyperbolic.',
      'A hypermap gives its surface one true shape, in which every symmetry is a rigid motion.',
      'The disc keeps angles but shrinks lengths: all the copies of a face are the same size.',
    ],
    explore: () => ({
      'Move through the Klein quartic': href('inspect', {
        example: 'klein-quartic',
        view: 'true-shape',
      }),
      'See the octagons of the Bolza surface': href('inspect', {
        example: 'bolza-surface',
        view: 'true-shape',
      }),
      'Inspect the leaning torus': inspectLink(skew.hypermap, { view: 'true-shape' }),
    }),
  };
};
