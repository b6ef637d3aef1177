import type { Conjugate, ShownOrbit } from '../../engine/belyi';
import { FieldName } from '../../ui/equation/FieldName';
import { Term } from '../../ui/Term';
import { Conjugates } from './Conjugates';

interface Props {
  orbit: ShownOrbit;
  own: Conjugate;
  isInPlane: boolean;
}

/** The field of the exact function, and the hypermaps that its roots give. */
export function GaloisOrbit({ orbit, own, isInPlane }: Props) {
  const { field, conjugates } = orbit;
  const isAlone = conjugates.length === 1;
  return (
    <>
      <p class="equation-field">
        The exact function is over <FieldName field={field} />. The <Term of="Galois orbit" /> has{' '}
        {isAlone ? 'no other hypermap.' : `${conjugates.length} hypermaps. Choose a root:`}
      </p>
      {field.degree > 1 && <Conjugates conjugates={conjugates} own={own} isInPlane={isInPlane} />}
    </>
  );
}
