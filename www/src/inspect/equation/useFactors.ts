import { useLayoutEffect, useState } from 'preact/hooks';

import type { Formula, FormulaNode } from '../../engine/belyi';
import { updateParams } from '../../state/route';
import { cycleOf } from '../../ui/cycles';
import type { FactorLinking } from '../../ui/equation/FactoredFormula';
import type { Highlight, Part } from '../../ui/picture';
import type { Inspected } from '../inspected';

export interface Lighting {
  /** The part that is lit in the picture and the cycles, whose factors light up too. */
  litPart: Part | undefined;
  /** Told the nodes that the picture should light. */
  onLight: (nodes: Highlight) => void;
}

function highlightOfNodes(nodes: readonly FormulaNode[]): Highlight {
  const darts = (kind: FormulaNode['kind']) =>
    nodes.filter((node) => node.kind === kind).map((node) => node.dart);
  return { vertices: darts('vertex'), hyperedges: darts('hyperedge'), faces: darts('face') };
}

/** The factors that stand for a part. */
function factorsOf({ factors }: Formula, { cycles }: Inspected, part: Part | undefined): number[] {
  if (!part || part.kind === 'dart') return [];
  const cycle = cycleOf(cycles, part.kind, part.dart);
  const isPart = ({ kind, dart }: FormulaNode) => kind === part.kind && cycle.includes(dart);
  return factors.flatMap((nodes, factor) => (nodes.some(isPart) ? [factor] : []));
}

/** Lights the nodes of the factor that is pointed at, or else of the picked one, which the link holds. */
export function useFactors(
  formula: Formula,
  inspected: Inspected,
  picked: number | undefined,
  { litPart, onLight }: Lighting,
): FactorLinking & { nodes: FormulaNode[] } {
  const [pointed, onPoint] = useState<number>();
  const chosen = pointed ?? picked;
  const nodes = chosen === undefined ? [] : (formula.factors[chosen] ?? []);
  useLayoutEffect(() => {
    onLight(highlightOfNodes(nodes));
    return () => onLight({});
  }, [JSON.stringify(nodes)]);

  function onPick(factor: number): void {
    updateParams({ factor: factor === picked ? undefined : factor + 1 }, { replace: true });
  }

  const lit = factorsOf(formula, inspected, litPart);
  if (chosen !== undefined) lit.push(chosen);
  return { lit, picked, onPoint, onPick, nodes };
}
