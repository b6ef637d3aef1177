import { type Cell, type Place, slowLane } from '../../engine/enumeration';
import { href } from '../../state/route';
import { BigNumber } from '../../ui/BigNumber';
import { Table } from '../../ui/Table';
import { TaskStatus } from '../../ui/TaskStatus';
import { Term } from '../../ui/Term';
import { useTask } from '../../ui/useTask';

export function RootDegrees({ place, cell }: { place: Place; cell: Cell }) {
  const { family, genus, size } = place;
  const split = useTask(place, (job) => slowLane.call('rootDegrees', [place], job));
  const sizes = family === 'maps' ? { edges: size } : { darts: size, hyperedges: cell.hyperedges };
  const calculation = (root: number) =>
    href('series', { view: 'vertices', object: family, genus, ...sizes, faces: cell.faces, root });
  return (
    <>
      <p>
        By the <Term of="degree" /> of the vertex that holds the root. Each count links to its
        recurrence.
      </p>
      {split.value && (
        <div class="scroll">
          <Table
            label="Counts by root degree"
            tableClass="counts-terms"
            textColumn={0}
            head={['Root degree', 'Count']}
            rows={split.value.map(({ degree, count }) => [
              degree,
              <a href={calculation(degree)}>
                <BigNumber value={count} />
              </a>,
            ])}
          />
        </div>
      )}
      <TaskStatus task={split} label="Splitting" />
    </>
  );
}
