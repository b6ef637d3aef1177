import './facts.css';

import { type ComponentChildren, Fragment } from 'preact';

import { type Degrees, type InspectCatalogue, type Monodromy, slowLane } from '../engine/explore';
import { countsLink } from '../state/links';
import { BigNumber } from '../ui/BigNumber';
import { CopyButton } from '../ui/CopyButton';
import { Reveal } from '../ui/Reveal';
import { TaskStatus } from '../ui/TaskStatus';
import { Term } from '../ui/Term';
import { useTask } from '../ui/useTask';
import { counted } from '../ui/words';
import { Euler } from './Euler';
import type { Inspected } from './inspected';
import { Numerical, useModulus } from './modulus';
import { SharedPassport } from './SharedPassport';

/** A longer number goes in a box of its own. */
const INLINE_DIGITS = 60;

function degreeLists({ vertices, hyperedges, faces }: Degrees): number[][] {
  return [vertices, hyperedges, faces];
}

/** A sorted list of degrees, with the repeats as exponents. */
function Powers({ degrees }: { degrees: number[] }) {
  return (
    <>
      {[...new Set(degrees)].map((degree) => {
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
      })}
    </>
  );
}

function Passport({ passport }: { passport: Degrees }) {
  return (
    <span class="inspect-degrees">
      {degreeLists(passport).map((degrees, place) => (
        <Fragment key={place}>
          {place > 0 && '| '}
          <Powers degrees={degrees} />
        </Fragment>
      ))}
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
      {darts <= catalogue.limits.passportDarts && <SharedPassport passport={degrees()} />}
    </div>
  );
}

interface Props {
  inspected: Inspected;
  catalogue: InspectCatalogue;
  rooted: boolean;
}

interface FactProps {
  title: ComponentChildren;
  /** Names it while it is hidden, as in "the passport". */
  what: string;
  question: string;
  children: ComponentChildren;
}

function Fact({ title, what, question, children }: FactProps) {
  return (
    <div>
      <dt>{title}</dt>
      <dd>
        <Reveal what={what} question={question}>
          {children}
        </Reveal>
      </dd>
    </div>
  );
}

function yesOrNo(holds: boolean): string {
  return holds ? 'Yes' : 'No';
}

export function FactSheet(props: Props) {
  const { id, hypermap, facts } = props.inspected;
  const modulus = useModulus(props.inspected, props.catalogue.limits);
  const task = useTask(id, (job) => slowLane.call('hypermapMonodromy', [{ hypermap }], job));
  const group = task.value;
  const question = String(id);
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
        <Fact title={<Term of="passport">Passport</Term>} what="the passport" question={question}>
          <Passport passport={facts.passport} />
        </Fact>
        <Fact
          title={<Term of="automorphism">Automorphisms</Term>}
          what="the number of automorphisms"
          question={question}
        >
          {facts.automorphisms}
        </Fact>
        <Fact
          title={<Term of="regular">Regular</Term>}
          what="whether it is regular"
          question={question}
        >
          {yesOrNo(facts.regular)}
        </Fact>
        <Fact
          title={<Term of="reflexible">Reflexible</Term>}
          what="whether it is reflexible"
          question={question}
        >
          {facts.reflexible ? 'Yes' : chiral}
        </Fact>
        <Fact
          title={<Term of="map">Ordinary map</Term>}
          what="whether it is an ordinary map"
          question={question}
        >
          {yesOrNo(facts.ordinaryMap)}
        </Fact>
        {facts.genus === 1 && (
          <>
            <Fact
              title={<Term of="modulus">Modulus τ</Term>}
              what="the modulus"
              question={question}
            >
              <Numerical of={modulus.value} part="tau" />
            </Fact>
            <Fact title={<Term of="j-invariant" />} what="the j-invariant" question={question}>
              <Numerical of={modulus.value} part="jInvariant" />
            </Fact>
          </>
        )}
        <Fact
          title={<Term of="monodromy">Monodromy group</Term>}
          what="the monodromy group"
          question={question}
        >
          {group ? <GroupOrder group={group} limit={limit} /> : '…'}
        </Fact>
        <Fact
          title={<Term of="primitive">Primitive</Term>}
          what="whether it is primitive"
          question={question}
        >
          {group ? yesOrNo(group.primitive) : '…'}
        </Fact>
      </dl>
      <Links {...props} />
      {facts.genus === 1 && <TaskStatus task={modulus} label="Finding the modulus" />}
      <TaskStatus task={task} label="Finding the monodromy group" />
    </section>
  );
}
