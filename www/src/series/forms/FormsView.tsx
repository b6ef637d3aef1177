import { type Parameter, type Limits, slowLane } from '../../engine/enumeration';
import { useCarried } from '../../state/carried';
import { updateParams } from '../../state/route';
import { Lazy } from '../../ui/Lazy';
import { LinkProblems } from '../../ui/Notice';
import { Segmented } from '../../ui/Segmented';
import { Slider } from '../../ui/slider/Slider';
import { useTask } from '../../ui/useTask';
import { Answer } from '../Answer';
import { readLink, setter } from '../link';
import { TermsTable } from '../TermsTable';
import { Export, FORMATS } from './Export';
import { BASES, Formula, FormChecks } from './Formula';

export function FormsView({ limits }: { limits: Limits }) {
  const { reader } = readLink();
  const maxGenus = (of: Parameter) => (of === 'pqr' ? limits.genusInPqr : limits.genusByDarts);
  const parameter = reader.choice('parameter', ['t', 'tau', 'pqr']);
  const genus = reader.integer('genus', { min: 0, max: maxGenus(parameter) }) ?? 2;
  const askedDarts = reader.integer('darts', { min: 1, max: limits.totalDarts });
  const darts = askedDarts ?? roomyDarts(genus);
  const format = reader.choice('format', FORMATS);
  const basis = reader.choice('basis', BASES);
  // Darts go along to another page only if the user chose them.
  useCarried(askedDarts ? { genus, parameter, darts } : { genus, parameter }, limits);
  const request = { genus, parameter };
  const task = useTask(request, (job) => slowLane.call('closedForm', [request], job));
  return (
    <>
      <LinkProblems problems={reader.finish()} />
      <div class="card series-controls">
        <Slider
          label="Genus"
          value={genus}
          min={0}
          max={maxGenus(parameter)}
          spacing="genus"
          onChange={setter('genus')}
        />
        <div class="row">
          <Segmented
            label="Parameter"
            options={{ t: 'Darts, in t', tau: 'Darts, in τ', pqr: 'In p, q, r' }}
            value={parameter}
            onChange={(next) =>
              updateParams({ parameter: next, genus: Math.min(genus, maxGenus(next)) })
            }
          />
          <small>
            Up to genus {limits.genusByDarts} by darts, and {limits.genusInPqr} in p, q, r.
          </small>
        </div>
      </div>
      <Answer task={task} label={`Deriving genus ${genus}`}>
        {(form) => {
          const question = `${form.genus} ${form.parameter}`;
          return (
            <>
              <Formula key={question} form={form} basis={basis} />
              <FormChecks form={form} />
              <div class="series-columns">
                <section class="card stack">
                  <h2>First terms</h2>
                  <TermsTable terms={form.firstTerms} question={question} genus={form.genus} />
                </section>
                <Export genus={form.genus} parameter={form.parameter} format={format} />
              </div>
            </>
          );
        }}
      </Answer>
      <Lazy load={() => import('../plots/Plots')}>
        {({ Plots }) => <Plots genus={genus} darts={darts} maxDarts={limits.totalDarts} />}
      </Lazy>
    </>
  );
}

/** A round number of darts that leaves the curve of a genus, which starts at 2g + 1, room to grow. */
function roomyDarts(genus: number): number {
  return 20 * Math.ceil((genus + 4) / 8);
}
