import type { ComponentChildren } from 'preact';

import { type Degrees, type InspectCatalogue, type Monodromy, slowLane } from '../engine/explore';
import { countsLink } from '../state/links';
import { href } from '../state/route';
import { BigNumber } from '../ui/BigNumber';
import { CopyButton } from '../ui/CopyButton';
import { Reveal } from '../ui/Reveal';
import { TaskStatus } from '../ui/TaskStatus';
import { Term } from '../ui/Term';
import { useTask } from '../ui/useTask';
import { counted } from '../ui/words';
import { Euler } from './Euler';
import { Numerical, useModulus } from './modulus';
import type { Inspected } from './inspected';

/** A longer number goes in a box of its own. */
const INLINE_DIGITS = 60;

function degreeLists({ vertices, hyperedges, faces }: Degrees): number[][] {
  return [vertices, hyperedges, faces];
}

function Passport({ passport }: { passport: Degrees }) {
  const powers = (degrees: number[]) =>
    [...new Set(degrees)].map((degree) => {
      const repeats = degrees.lastIndexOf(degree) - degrees.indexOf(degree) + 1;
      return (
        <span key={degree}>
          {degree}
          {repeats > 1 && (
            <sup>
              <span class="visually-hidden">^</span>
              {repeats}
            </sup>
          )}{' '}
        </span>
      );
    });
  return (
    <span class="inspect-degrees">
      {degreeLists(passport).map((degrees, place) => [place > 0 && '| ', powers(degrees)])}
    </span>
  );
}

function GroupOrder({ group, limit }: { group: Monodromy; limit: number }) {
  const { order, name } = group;
  if (order === undefined) {
    return <>Order not computed: past {counted(limit, 'dart')}, this group is too much work.</>;
  }
  return (
    <>
      {name ? (
        <>
          {name[0]}
          <sub>{name.slice(1)}</sub>, of order{' '}
        </>
      ) : (
        'Order '
      )}
      {order.length <= INLINE_DIGITS ? (
        <BigNumber value={order} />
      ) : (
        <>
          <span class="scroll inspect-long" tabIndex={0} role="region" aria-label="The order">
            {order}
          </span>
          <CopyButton text={order} label={`Copy its ${counted(order.length, 'digit')}`} />
        </>
      )}
    </>
  );
}

function Links({ inspected: { facts }, catalogue, rooted }: Props) {
  const { darts, genus, passport } = facts;
  const kind = rooted ? 'rooted' : 'sensed';
  const degrees = () =>
    degreeLists(passport)
      .map((list) => list.join())
      .join('|');
  return (
    <div class="row inspect-links">
      {darts <= catalogue.limits.gridDarts ? (
        <a href={countsLink({ family: 'hypermaps', kind, genus, size: darts, cell: facts })}>
          Its cell on the Counts page
        </a>
      ) : (
        <small>
          The Counts page has cells up to {counted(catalogue.limits.gridDarts, 'dart')}.
        </small>
      )}
      {darts <= catalogue.limits.passportDarts && (
        <a href={href('gallery', { kind: 'sensed', passport: degrees() })}>
          All with this passport
        </a>
      )}
    </div>
  );
}

interface Props {
  inspected: Inspected;
  catalogue: InspectCatalogue;
  rooted: boolean;
}

export function FactSheet(props: Props) {
  const { id, hypermap, facts } = props.inspected;
  const modulus = useModulus(props.inspected, props.catalogue.limits);
  const task = useTask(id, (job) => slowLane.call('hypermapMonodromy', [{ hypermap }], job));
  const group = task.value;
  const question = String(id);
  const fact = (title: ComponentChildren, what: string, value: ComponentChildren) => (
    <div>
      <dt>{title}</dt>
      <dd>
        <Reveal what={what} question={question}>
          {value}
        </Reveal>
      </dd>
    </div>
  );
  const yes = (holds: boolean) => (holds ? 'Yes' : 'No');
  const chiral = (
    <>
      No, it is <Term of="chiral" />
    </>
  );
  const limit = props.catalogue.limits.monodromyDarts;
  return (
    <section class="card stack" aria-label="Facts">
      <Euler facts={facts} question={question} />
      <dl class="inspect-facts">
        {fact(
          <Term of="passport">Passport</Term>,
          'the passport',
          <Passport passport={facts.passport} />,
        )}
        {fact(
          <Term of="automorphism">Automorphisms</Term>,
          'the number of automorphisms',
          facts.automorphisms,
        )}
        {fact(<Term of="regular">Regular</Term>, 'whether it is regular', yes(facts.regular))}
        {fact(
          <Term of="reflexible">Reflexible</Term>,
          'whether it is reflexible',
          facts.reflexible ? 'Yes' : chiral,
        )}
        {fact(
          <Term of="map">Ordinary map</Term>,
          'whether it is an ordinary map',
          yes(facts.ordinaryMap),
        )}
        {facts.genus === 1 && (
          <>
            {fact(
              <Term of="modulus">Modulus τ</Term>,
              'the modulus',
              <Numerical of={modulus.value} part="tau" />,
            )}
            {fact(
              <Term of="j-invariant" />,
              'the j-invariant',
              <Numerical of={modulus.value} part="jInvariant" />,
            )}
          </>
        )}
        {fact(
          <Term of="monodromy">Monodromy group</Term>,
          'the monodromy group',
          group ? <GroupOrder group={group} limit={limit} /> : '…',
        )}
        {fact(
          <Term of="primitive">Primitive</Term>,
          'whether it is primitive',
          group ? yes(group.primitive) : '…',
        )}
      </dl>
      <Links {...props} />
      {facts.genus === 1 && <TaskStatus task={modulus} label="Finding the modulus" />}
      <TaskStatus task={task} label="Finding the monodromy group" />
    </section>
  );
}
