import { gridLane, type Limits, type Place } from '../../engine/counts';
import { listLimit } from '../../state/families';
import { placeParams } from '../../state/links';
import { href } from '../../state/route';
import { BigNumber } from '../../ui/BigNumber';
import { Table } from '../../ui/Table';
import { TaskStatus } from '../../ui/TaskStatus';
import { Term } from '../../ui/Term';
import { useTask } from '../../ui/useTask';

interface Props {
  place: Place;
  /** Its unsensed count. */
  count: string;
  /** Whether the total alone is on show. */
  isTotal: boolean;
  limits: Limits;
}

/** Why an unsensed number is what it is. */
export function MirrorImages({ place, count, isTotal, limits }: Props) {
  const split = useTask([place, count], (job) =>
    gridLane.call('mirrorImages', [{ place, count }], job),
  );
  const params = placeParams(place);
  const number = (value: string, link?: string) =>
    link && value !== '0' ? (
      <a href={link}>
        <BigNumber value={value} />
      </a>
    ) : (
      <BigNumber value={value} />
    );
  const listed = (only: string) =>
    place.size <= listLimit(limits, place.family)
      ? href('gallery', { ...params, only })
      : undefined;
  const sensed = href('counts', { ...params, kind: 'sensed', view: isTotal ? 'total' : undefined });
  return (
    <>
      <p>
        A <Term of="reflexible" /> one is its own <Term of="mirror">mirror image</Term>, and counts
        once either way. A <Term of="chiral" /> pair is two sensed ones, but one unsensed one.
      </p>
      {split.value && (
        <Table
          label="Mirror images"
          tableClass="counts-terms"
          textColumn={0}
          head={['Classes', 'Count']}
          rows={[
            ['Reflexible', number(split.value.reflexible, listed('reflexible'))],
            ['Chiral pairs', number(split.value.chiralPairs, listed('chiral'))],
            ['Sensed: reflexible + 2 × pairs', number(split.value.sensed, sensed)],
            ['Unsensed: reflexible + pairs', <strong>{number(count)}</strong>],
          ]}
        />
      )}
      <TaskStatus task={split} label="Counting the sensed ones" />
    </>
  );
}
