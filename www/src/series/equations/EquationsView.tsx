import { type MultirootedSeries, type Limits, slowLane } from '../../engine/enumeration';
import { highestGenus, leastSize } from '../../state/families';
import { LinkProblems, Notice } from '../../ui/Notice';
import { Slider } from '../../ui/slider/Slider';
import { Term } from '../../ui/Term';
import { Tex } from '../../ui/Tex';
import { useTask } from '../../ui/useTask';
import { counted } from '../../ui/words';
import { Answer } from '../Answer';
import { readLink, setter } from '../link';
import { TermsTable } from '../TermsTable';
import { TexList } from '../TexList';
import { Verdict } from '../Verdict';
import { EQUATIONS, NOTATION } from './formulas';

export function EquationsView({ limits }: { limits: Limits }) {
  const { reader } = readLink();
  const genusRange = { min: 0, max: limits.multirootedGenus };
  const rootsRange = { min: 1, max: limits.multirootedRoots };
  const orderRange = { min: 0, max: limits.multirootedOrder };
  const genus = reader.integer('genus', genusRange) ?? 1;
  const roots = reader.integer('roots', rootsRange) ?? 2;
  const order = reader.integer('order', orderRange) ?? 7;
  // A term needs darts enough for its genus, and a vertex for each root.
  const least = leastSize('hypermaps', genus);
  const request = { genus, roots, order };
  const task = useTask(request, (job) => slowLane.call('multirootedSeries', [request], job));
  return (
    <>
      <LinkProblems problems={reader.finish()} />
      <div class="card series-controls series-sliders">
        <Slider
          label="Genus"
          value={genus}
          {...genusRange}
          possible={{ to: highestGenus('hypermaps', order - roots + 1) }}
          onChange={setter('genus')}
        />
        <Slider
          label="Roots"
          value={roots}
          {...rootsRange}
          possible={{ to: order - least + 1 }}
          onChange={setter('roots')}
        />
        <Slider
          label="Order"
          value={order}
          {...orderRange}
          possible={{ from: least + roots - 1 }}
          onChange={setter('order')}
        />
      </div>
      <Answer task={task} label="Expanding the series">
        {(series) => (
          <>
            <Expansion series={series} />
            <Identities series={series} />
          </>
        )}
      </Answer>
    </>
  );
}

function Expansion({ series }: { series: MultirootedSeries }) {
  const { genus, roots, order, terms } = series;
  const marks = Array.from({ length: roots }, (_, i) => `v_${i + 1}`).join();
  return (
    <section class="card stack">
      <h2>
        The series of genus {genus} with {counted(roots, 'root')}
      </h2>
      <p class="muted">
        <Tex>{`H_{${genus}}(${marks})`}</Tex> counts hypermaps whose roots lie at different{' '}
        <Term of="vertex">vertices</Term>. In it, <Tex>z</Tex> marks <Term of="dart">darts</Term>,{' '}
        <Tex>x</Tex> <Term of="face">faces</Term>, <Tex>y</Tex>{' '}
        <Term of="hyperedge">hyperedges</Term>, <Tex>u</Tex> vertices, and <Tex>v_i</Tex> the{' '}
        <Term of="degree" /> of the vertex of root <Tex>i</Tex>.
      </p>
      {terms.length > 0 ? (
        <TermsTable terms={terms} question={`${genus} ${roots}`} />
      ) : (
        <Notice>
          Every term up to order {order} is 0: this genus and number of roots need at least{' '}
          {2 * genus + roots} darts.
        </Notice>
      )}
    </section>
  );
}

function Identities({ series }: { series: MultirootedSeries }) {
  const { equations, order, misprintFailsAt } = series;
  return (
    <section class="card stack">
      <h2>The equations that it satisfies</h2>
      <TexList lead="Throughout," formulas={NOTATION} />
      {equations.map(({ equation, coefficients }) => {
        const { title, formula, where } = EQUATIONS[equation];
        return (
          <div key={equation} class="stack series-part">
            <h3>{title}</h3>
            <p class="series-equation">
              <Tex display>{formula}</Tex>
            </p>
            <TexList lead="where" formulas={where} />
            <Verdict passed>
              Both sides were expanded to order {order}, and{' '}
              {coefficients === 0
                ? 'both are 0 so far'
                : `agree in ${counted(coefficients, 'non-zero coefficient')}`}
              .
            </Verdict>
          </div>
        );
      })}
      {misprintFailsAt !== undefined && (
        <Notice>
          The paper prints the first factor of Corollary 2 as <Tex>yv_1z/(xu)</Tex>. With that
          factor, the two sides differ at <Tex>{`z^{${misprintFailsAt}}`}</Tex>.
        </Notice>
      )}
    </section>
  );
}
