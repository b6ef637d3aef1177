import type { ClosedFormView } from '../../engine/enumeration';
import { updateParams } from '../../state/route';
import { Segmented } from '../../ui/Segmented';
import { Term } from '../../ui/Term';
import { Tex } from '../../ui/Tex';
import { FoldedPolynomial } from '../FoldedPolynomial';
import { TexList } from '../TexList';
import { Verdict } from '../Verdict';

/** The variables in which a polynomial in p, q and r is written. */
export const BASES = ['elementary', 'expanded'] as const;

export function Formula({ form, basis }: { form: ClosedFormView; basis: (typeof BASES)[number] }) {
  const { genus, parameter, typeset } = form;
  const expanded = basis === 'expanded' ? form.expanded : undefined;
  const definitions = typeset.definitions.concat(expanded ? [] : typeset.polynomialDefinitions);
  return (
    <section class="card stack">
      <h2>Closed form for genus {genus}</h2>
      <p class="muted">
        {parameter === 'pqr' ? (
          <>
            The coefficient of <Tex>x^f y^e u^v</Tex> counts the rooted hypermaps of this{' '}
            <Term of="genus" /> with <Tex>f</Tex> <Term of="face">faces</Term>, <Tex>e</Tex>{' '}
            <Term of="hyperedge">hyperedges</Term> and <Tex>v</Tex>{' '}
            <Term of="vertex">vertices</Term>.
          </>
        ) : (
          <>
            The coefficient of <Tex>z^n</Tex> counts the rooted hypermaps of this{' '}
            <Term of="genus" /> with <Tex>n</Tex> <Term of="dart">darts</Term>.
          </>
        )}
      </p>
      <p class="series-formula">
        <Tex display>{typeset.formula}</Tex>
      </p>
      <TexList lead="where" formulas={definitions} />
      {typeset.polynomialName && (
        <p class="series-named">
          <Tex>{`${typeset.polynomialName} =`}</Tex>
          <FoldedPolynomial key={basis} polynomial={expanded ?? form.polynomial} />
        </p>
      )}
      {typeset.polynomialName && parameter === 'pqr' && (
        <div class="row">
          {form.expanded ? (
            <Segmented
              label="Variables of the polynomial"
              options={{ elementary: 'Symmetric form', expanded: 'Multiplied out' }}
              value={basis}
              onChange={(basis) => updateParams({ basis }, { replace: true })}
            />
          ) : (
            <small>The JSON export has this polynomial multiplied out in p, q and r.</small>
          )}
        </div>
      )}
    </section>
  );
}

export function FormChecks({ form }: { form: ClosedFormView }) {
  return (
    <section class="card stack">
      <h2>Checks</h2>
      <p class="muted">
        No coefficient is stored: this form was derived here from the counts.
        {form.genus === 0 && ' In genus 0 the recursion is only its start, the quadratic method.'}
      </p>
      {[form.proof, ...form.checks].map((check) => (
        <Verdict key={check} passed>
          {check}
        </Verdict>
      ))}
      {form.omittedCheck && <Verdict passed={false}>{form.omittedCheck}</Verdict>}
    </section>
  );
}
