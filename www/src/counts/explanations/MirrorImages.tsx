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

/** A count that links to what it counts, unless that is nothing. */
function LinkedCount({ value, link }: { value: string; link: string | undefined }) {
  const number = <BigNumber value={value} />;
  return link && value !== '0' ? <a href={link}>{number}</a> : number;
}

/** Why an unsensed number is what it is. */
export function MirrorImages({ place, count, isTotal, limits }: Props) {
  const split = useTask([place, count], (job) =>
    gridLane.call('mirrorImages', [{ place, count }], job),
  );
  const params = placeParams(place);
  const isListed = place.size <= listLimit(limits, place.family);
  const listLink = (only: string) => (isListed ? href('gallery', { ...params, only }) : undefined);
  const sensedLink = href('counts', {
    ...params,
    kind: 'sensed',
    view: isTotal ? 'total' : undefined,
  });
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
            [
              'Reflexible',
              <LinkedCount value={split.value.reflexible} link={listLink('reflexible')} />,
            ],
            [
              'Chiral pairs',
              <LinkedCount value={split.value.chiralPairs} link={listLink('chiral')} />,
            ],
            [
              'Sensed: reflexible + 2 × pairs',
              <LinkedCount value={split.value.sensed} link={sensedLink} />,
            ],
            [
              'Unsensed: reflexible + pairs',
              <strong>
                <BigNumber value={count} />
              </strong>,
            ],
          ]}
        />
      )}
      <TaskStatus task={split} label="Counting the sensed ones" />
    </>
  );
}
