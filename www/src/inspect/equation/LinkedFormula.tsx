import type { Formula, FormulaNode } from '../../engine/belyi';
import { cycleOf, cycleText } from '../../ui/cycles';
import { FactoredFormula } from '../../ui/equation/FactoredFormula';
import { counted } from '../../ui/words';
import type { Inspected } from '../inspected';
import { type Lighting, useFactors } from './useFactors';

interface Props {
  formula: Formula;
  inspected: Inspected;
  /** The factor that stays lit. */
  picked: number | undefined;
  lighting: Lighting;
}

const VALUES = { vertex: '0', hyperedge: '1', face: '∞' };
const KINDS = ['vertex', 'hyperedge', 'face'] as const;
/** The darts of a cycle that the caption spells out. */
const SPELLED_DARTS = 4;

function describe(nodes: FormulaNode[]): string {
  const clauses = KINDS.flatMap((kind) => {
    const count = nodes.filter((node) => node.kind === kind).length;
    return count === 0 ? [] : `${counted(count, kind)}, where β = ${VALUES[kind]}`;
  });
  return `This factor stands for ${clauses.join(', and ')}.`;
}

function hint({ atInfinity }: Formula, { cycles, names }: Inspected): string {
  const pointing = 'Point at a factor to light its nodes.';
  if (!atInfinity) return pointing;
  const cycle = cycleOf(cycles, atInfinity.kind, atInfinity.dart);
  return `${pointing} The ${atInfinity.kind} ${cycleText(cycle, names, SPELLED_DARTS)} is at ∞.`;
}

/** A formula whose factors light their nodes in the picture, and are lit by them. */
export function LinkedFormula({ formula, inspected, picked, lighting }: Props) {
  const { nodes, ...linking } = useFactors(formula, inspected, picked, lighting);
  return (
    <div>
      <FactoredFormula formula={formula} linking={linking} />
      <small class="equation-caption">
        {nodes.length > 0 ? describe(nodes) : hint(formula, inspected)}
      </small>
      {formula.isFolded && <small>The dots stand for more. The whole formula is below.</small>}
    </div>
  );
}
