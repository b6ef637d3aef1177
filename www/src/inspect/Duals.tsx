import { FlipHorizontal2 } from 'lucide-preact';
import type { ComponentChildren } from 'preact';

import { type Duality, quickLane } from '../engine/explore';
import { useNodeColours } from '../ui/nodeColours';
import { TaskStatus } from '../ui/TaskStatus';
import { Term } from '../ui/Term';
import { useAction } from '../ui/useAction';
import { DUAL_NAMES } from '../ui/words';
import type { Inspected } from './inspected';
import { keptColours, showSource, textSource } from './source';

const DUALS = Object.entries(DUAL_NAMES) as [Duality, string][];

/** Buttons that replace the hypermap by one of its duals, or by its mirror image. */
export function Duals({ inspected: { hypermap, names } }: { inspected: Inspected }) {
  const { task, start } = useAction();
  const { blackVertices } = useNodeColours();
  function show(duality: Duality, mirror: boolean): void {
    start(async (job) => {
      const dual = await quickLane.call('dual', [{ hypermap, duality, mirror }], job);
      const source = await textSource({ hypermap: dual.hypermap, names }, job);
      showSource({ ...source, ...keptColours(blackVertices) });
    });
  }

  const button = (duality: Duality, mirror: boolean, label: ComponentChildren) => (
    <button key={duality} class="button small" onClick={() => show(duality, mirror)}>
      {mirror && <FlipHorizontal2 aria-hidden="true" />}
      {label}
    </button>
  );
  return (
    <section class="card stack">
      <h2>
        <Term of="dual">Duals</Term> and <Term of="mirror" />
      </h2>
      <div class="row">
        {DUALS.map(([duality, label]) => button(duality, false, label))}
        {button('identity', true, 'Mirror image')}
      </div>
      {task?.status !== 'running' && <TaskStatus task={task} label="Exchanging" />}
    </section>
  );
}
