import './equation.css';

import { useRef } from 'preact/hooks';

import {
  type Conjugate,
  type ExactAnswer,
  exactLane,
  type Formula,
  type Hypermap,
  numericalLane,
} from '../../engine/belyi';
import { Refusal } from '../../engine/protocol';
import { Fold } from '../../ui/Fold';
import { Notice } from '../../ui/Notice';
import { TaskStatus } from '../../ui/TaskStatus';
import { useTask } from '../../ui/useTask';
import type { Inspected } from '../inspected';
import { FormControls } from './FormControls';
import { GaloisOrbit } from './GaloisOrbit';
import { LinkedFormula } from './LinkedFormula';
import type { EquationSettings } from './settings';
import type { Lighting } from './useFactors';
import { WholeFormula } from './WholeFormula';

export interface EquationProps {
  inspected: Inspected;
  settings: EquationSettings;
  lighting: Lighting;
  /** Whether the page shows the hypermap in the complex plane. */
  isInPlane: boolean;
}

function findConjugate(answer: ExactAnswer | undefined, { R, L }: Hypermap): Conjugate | undefined {
  return answer?.orbit?.conjugates.find(
    ({ hypermap }) => hypermap.R.join() === R.join() && hypermap.L.join() === L.join(),
  );
}

/** The exact answer. One that has this hypermap as a conjugate is kept, so that a choice of root is no new search. */
function useExact(hypermap: Hypermap, isWanted: boolean) {
  const last = useRef<ExactAnswer | undefined>(undefined);
  const kept = findConjugate(last.current, hypermap) && last.current;
  const task = useTask([hypermap, isWanted], async (job) => {
    if (kept || !isWanted) return kept;
    return exactLane.call('exactEquation', [{ hypermap }], job);
  });
  if (task.value?.orbit) last.current = task.value;
  const answer = kept ?? task.value;
  return { task, answer, own: findConjugate(answer, hypermap) };
}

/** The Belyi function of the hypermap on show: numerical at first, and then exact with its Galois orbit. */
export function Equation({ inspected, settings, lighting, isInPlane }: EquationProps) {
  const { hypermap } = inspected;
  const { form, digits, factor, format } = settings;
  const reach = useTask(hypermap, (job) =>
    numericalLane.call('equationReach', [{ hypermap }], job),
  );
  const isInReach = reach.status === 'done';
  const { task: search, answer, own } = useExact(hypermap, isInReach);
  const isExact = own !== undefined && form === 'exact';
  const isNumerical = isInReach && !isExact;
  const numerical = useTask<Formula | undefined>([hypermap, digits, isNumerical], async (job) =>
    isNumerical ? numericalLane.call('numericalEquation', [{ hypermap, digits }], job) : undefined,
  );

  if (reach.status === 'failed' && reach.error instanceof Refusal) {
    return <Notice>{reach.error.message}</Notice>;
  }
  if (!isInReach && !own) return <TaskStatus task={reach} label="Loading" />;

  const formula = isExact ? own.formula : numerical.value;
  return (
    <>
      <FormControls
        hasExact={own !== undefined}
        isExact={isExact}
        digits={digits}
        mostDigits={reach.latest?.mostDigits}
      />
      {!answer && <TaskStatus task={search} label="Finding the exact form" />}
      {answer?.shortfall && <Notice>{answer.shortfall}</Notice>}
      {formula && (
        <LinkedFormula
          formula={formula}
          inspected={inspected}
          picked={factor}
          lighting={lighting}
        />
      )}
      {!isExact && <TaskStatus task={numerical} label="Solving numerically" />}
      {answer?.orbit && own && <GaloisOrbit orbit={answer.orbit} own={own} isInPlane={isInPlane} />}
      {formula && (
        <>
          <small class="equation-basis">{formula.basis.join(' ')}</small>
          <Fold name="formula" title="The whole formula, to copy or download">
            <WholeFormula
              request={isExact ? { hypermap } : { hypermap, digits }}
              isExact={isExact}
              format={format}
            />
          </Fold>
        </>
      )}
    </>
  );
}
