import { Fold } from '../../ui/Fold';
import { Lazy } from '../../ui/Lazy';
import type { EquationProps } from './Equation';

async function loadEquation() {
  const equation = import('./Equation');
  // The module is the longer download, so it starts beside the typesetter, and not after it.
  const engine = import('../../engine/belyi').then(({ preloadBelyi }) => preloadBelyi());
  const [module] = await Promise.all([equation, engine]);
  return module;
}

/** The place of the equation. Its code, the typesetter and the wasm module load when it is opened. */
export function EquationFold({ stale, ...props }: EquationProps & { stale: boolean }) {
  return (
    <section class="card inspect-tools inspect-equation" aria-label="Equation" inert={stale}>
      <Fold name="equation" title="Equation">
        <Lazy load={loadEquation}>{({ Equation }) => <Equation {...props} />}</Lazy>
      </Fold>
    </section>
  );
}
