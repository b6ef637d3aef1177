import { FieldName } from '../ui/equation/FieldName';
import { Notice } from '../ui/Notice';
import { TaskStatus } from '../ui/TaskStatus';
import { Term } from '../ui/Term';
import { useTask } from '../ui/useTask';
import { findOrbits, type FoundOrbits } from './galoisOrbits';
import { type Group, GroupList, type GroupsProps } from './GroupList';

function groupsOf({ orbits, unsplit }: FoundOrbits): Group[] {
  const groups: Group[] = orbits.map(({ field, items }, place) => {
    const title = (
      <>
        Orbit of {field.degree} over <FieldName field={field} />
      </>
    );
    return { key: `orbit ${place}`, title, count: items.length, items };
  });
  const rest = [...unsplit.values()].flat();
  if (rest.length > 0) {
    groups.push({ key: 'rest', title: 'Not split into orbits', count: rest.length, items: rest });
  }
  return groups;
}

/** A passport by Galois orbit, with the field of each. */
export function Groups(props: GroupsProps) {
  const task = useTask(props.source, (job) => findOrbits(props.source, job));
  if (!task.value) return <TaskStatus task={task} label="Finding the Galois orbits" />;
  const { orbits, unsplit } = task.value;
  return (
    <>
      {[...unsplit.keys()].map((reason) => (
        <Notice key={reason}>{reason}</Notice>
      ))}
      {orbits.length > 0 && (
        <small>
          Each <Term of="Galois orbit" /> has its field of moduli. Its Belyi function is proved in
          exact arithmetic, and which hypermaps are its members rests on numerics.
        </small>
      )}
      <GroupList {...props} groups={groupsOf(task.value)} />
    </>
  );
}
