import { enumerationLane, type GallerySource, type MonodromyClass } from '../engine/enumeration';
import { href } from '../state/route';
import { BigNumber } from '../ui/BigNumber';
import { Notice } from '../ui/Notice';
import { TaskStatus } from '../ui/TaskStatus';
import { useTask } from '../ui/useTask';
import { type Group, GroupList, type GroupsProps } from './GroupList';
import { sourceParams } from './view';
import { symmetriesInWords } from './words';

/** It keeps the groups of the last list, so Back finds them at once. */
const lane = enumerationLane();

function groupOf(source: GallerySource, members: MonodromyClass): Group {
  const { groupOrder, groupName, automorphisms, count, items } = members;
  const title = (
    <>
      Monodromy group{' '}
      {groupName && (
        <>
          {groupName[0]}
          <sub>{groupName.slice(1)}</sub>{' '}
        </>
      )}
      of order <BigNumber value={groupOrder} />, {symmetriesInWords(automorphisms)}
    </>
  );
  const link = href('gallery', sourceParams({ ...source, groupOrder, automorphisms }));
  return { key: `${groupOrder} ${automorphisms}`, title, count, items, link };
}

function FoundGroups(props: GroupsProps) {
  const { source } = props;
  const task = useTask(source, async (job) => {
    for (;;) {
      const { groups, fraction } = await lane.call('galleryGroups', [source], job);
      if (groups) return groups;
      job.onProgress(fraction);
    }
  });
  if (!task.value) return <TaskStatus task={task} label="Finding the monodromy groups" />;
  return <GroupList {...props} groups={task.value.map((members) => groupOf(source, members))} />;
}

/** A passport by the order of the monodromy group and the number of symmetries, the smallest group first. */
export function Groups(props: GroupsProps) {
  const most = props.limits.groupedLength;
  if (props.length === undefined || BigInt(props.length) <= most) return <FoundGroups {...props} />;
  return (
    <Notice>
      Lists of up to {most.toLocaleString('en')} can be grouped, and this one is longer. Choose a
      shorter list, or group by nothing.
    </Notice>
  );
}
