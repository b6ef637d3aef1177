import './cycles.css';

import type { HypermapCycles } from '../../engine/explore';
import { Term } from '../Term';
import { CycleRow, type Linking } from './CycleRow';
import { type CycleKind, cyclesOf } from './notation';

const ROWS = {
  vertex: { symbol: 'R', plural: 'vertices' },
  hyperedge: { symbol: 'L', plural: 'hyperedges' },
  face: { symbol: 'R∘L', plural: 'faces' },
};

interface Props extends Linking {
  cycles: HypermapCycles;
  /** The rows to show. The default is all three. */
  only?: readonly CycleKind[];
}

/** R, L and the faces in cycle notation. Each dart and each cycle can be pointed at and picked. */
export function Cycles({ cycles, only = ['vertex', 'hyperedge', 'face'], ...linking }: Props) {
  return (
    <div class="cycles">
      {only.map((kind) => (
        <div class="cycles-row" key={kind}>
          <div class="cycles-title">
            <var>{ROWS[kind].symbol}</var>
            <small>
              <Term of={kind}>{ROWS[kind].plural}</Term>
            </small>
          </div>
          <CycleRow
            kind={kind}
            label={`Cycles of the ${ROWS[kind].plural}`}
            cycles={cyclesOf(cycles, kind)}
            {...linking}
          />
        </div>
      ))}
    </div>
  );
}
