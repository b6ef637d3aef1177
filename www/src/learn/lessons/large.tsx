import { countTotals } from '../../engine/counts';
import { quickLane } from '../../engine/explore';
import { href } from '../../state/route';
import { BigNumber } from '../../ui/BigNumber';
import { Term } from '../../ui/Term';
import { analyse } from '../figures/analysed';
import { Drawn } from '../figures/Drawn';
import { BATCHES, ManyDraws, OneDraw } from '../figures/Draws';
import { percent, shares } from '../figures/Histogram';
import { Table } from '../figures/Table';
import { Words } from '../figures/Words';
import { among, given, type LessonSource } from '../player/lesson';
import { totalsByDarts } from './totals';

const ROOTED = { family: 'hypermaps', kind: 'rooted' } as const;
const DARTS = 12;
const SERIES_TERMS = 5;
/** The sizes whose growth is shown before the prediction, and after it. */
const NEAR = [2, 3, 5, 10];
const FAR = [20, 50, 100];
const DESSIN = 'fano-tree';
const SMALL = 'R = (1,2,3), L = (1,2)(3)';

export const large: LessonSource = async (job) => {
  const sizes = { from: DARTS, to: DARTS };
  const exact = shares(await countTotals({ ...ROOTED, sizes, genera: undefined }, job));
  const commonest = exact.indexOf(Math.max(...exact));
  const total = await totalsByDarts('rooted', DARTS, job);
  const furthest = Math.max(...FAR);
  const planar = await countTotals(
    { ...ROOTED, sizes: { from: 1, to: furthest }, genera: { from: 0, to: 0 } },
    job,
  );
  const planarCount = (darts: number) => Number(given(planar[darts - 1]).count);
  const growth = (darts: number) => planarCount(darts) / planarCount(darts - 1);
  const limit = Math.round(growth(furthest));
  const { examples } = await quickLane.call('inspectCatalogue', [], job);
  const dessin = await analyse(given(examples.find(({ key }) => key === DESSIN)).hypermap, job);
  const small = await analyse(SMALL, job);
  const { classes } = await quickLane.call('lessonCensus', [small.darts], job);

  return {
    steps: [
      {
        title: 'One at random',
        text: (
          <>
            <p>
              There are <BigNumber value={total(DARTS)} /> <Term of="rooted" />{' '}
              <Term of="hypermap">hypermaps</Term> with {DARTS} <Term of="dart">darts</Term>. To
              draw one fairly, shuffle R, shuffle L, and start again if they are not connected.
            </p>
            <p>
              Draw a few, and watch the <Term of="genus" />.
            </p>
          </>
        ),
        figure: ({ seed }) => <OneDraw darts={DARTS} seed={seed} />,
      },
      {
        title: 'Then a thousand',
        text: (
          <p>
            With {DARTS} darts the genus runs from 0 to {exact.length - 1}. Keep drawing, and stack
            the results by genus. The bars settle on the exact shares, which come from counting.
          </p>
        ),
        figure: ({ seed, move }) => (
          <ManyDraws darts={DARTS} seed={seed} exact={exact} batch={move} />
        ),
        prediction: {
          question: 'Which genus is the most common?',
          ...among(commonest, ...exact.keys()),
          why: `It has ${percent(given(exact[commonest]))} of them, and the sphere only ${percent(given(exact[0]))}. A random permutation has few cycles, so Euler’s formula makes the genus high.`,
        },
        moves: BATCHES.slice(1).map((count) => `Draw ${count.toLocaleString('en')}`),
      },
      {
        title: 'All the counts in one function',
        text: (
          <>
            <p>
              A <Term of="generating function" /> hangs the count for <i>n</i> darts on <i>z</i>
              <sup>
                <i>n</i>
              </sup>
              . For genus 0:
            </p>
            <p class="learn-formula">
              {planar.slice(0, SERIES_TERMS).map(({ size, count }) => (
                <span key={size}>
                  {count !== '1' && count}
                  <i>z</i>
                  {size > 1 && <sup>{size}</sup>} +{' '}
                </span>
              ))}
              …
            </p>
            <p>
              In each genus this series has a closed form, which tells how fast the counts grow.
            </p>
          </>
        ),
        figure: ({ revealed }) => (
          <Table
            caption="Rooted hypermaps of genus 0"
            head={['Darts', 'Count ÷ the count before']}
            rows={[...NEAR, ...FAR].map((darts) => [
              darts,
              revealed || NEAR.includes(darts) ? growth(darts).toFixed(2) : '?',
            ])}
          />
        ),
        prediction: {
          question: 'What number does the ratio approach?',
          ...among(limit, limit - 1, limit + 4),
          why: `The closed form holds √(1 − ${limit}z), which breaks down at z = 1/${limit}. The limit is the same in every genus.`,
        },
      },
      {
        title: 'Dessins d’enfants',
        text: (
          <>
            <p>
              Take a complex polynomial whose derivative is zero only where its value is 0 or 1.
              Mark the points sent to 0 in white, those sent to 1 in black, and draw all those sent
              in between. You get a tree like this one.
            </p>
            <p>
              A polynomial gives only trees. Allow poles, one in each face, and functions on
              surfaces of any genus: then every hypermap appears, as a{' '}
              <Term of="dessin">dessin d’enfant</Term>.
            </p>
          </>
        ),
        figure: ({ revealed }) => <Drawn of={dessin} tints={false} labels={revealed} />,
        prediction: {
          question: 'The value ½ is taken once on each dart. What is the polynomial’s degree?',
          ...among(dessin.darts, dessin.vertices, dessin.vertices + dessin.hyperedges),
          why: `The number of darts. Its roots are the white nodes, with multiplicities ${dessin.passport.vertices.join(', ')}.`,
        },
      },
      {
        title: 'Subgroups of the free group',
        text: (
          <>
            <p>
              The words in R, L and their inverses form the <Term of="free group" /> on two letters.
              Each word moves the root somewhere. Those that bring it back form a subgroup, whose{' '}
              <Term of="index" /> is the number of darts.
            </p>
            <p>Each subgroup of finite index comes from just one rooted hypermap.</p>
          </>
        ),
        figure: () => <Words of={small} />,
        prediction: {
          question: `With ${small.darts} darts there are ${total(small.darts)} rooted hypermaps and ${classes.length} sensed. How many subgroups have index ${small.darts}?`,
          ...among(total(small.darts), classes.length, small.darts),
          why: `Moving the root gives a conjugate subgroup, so they fall into ${classes.length} conjugacy classes.`,
        },
      },
    ],
    recap: [
      'A random hypermap has few cycles, and so a high genus.',
      'Each genus has a generating function with a closed form.',
      'Hypermaps are also dessins d’enfants, and rooted ones are subgroups of the free group.',
    ],
    explore: () => ({
      'Draw random hypermaps': href('gallery', { kind: 'rooted', darts: DARTS, seed: 1 }),
      'See the generating functions': href('series'),
      'Inspect the dessin': href('inspect', { example: DESSIN }),
    }),
  };
};
