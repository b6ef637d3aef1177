import './burnside.css';

import { Fragment } from 'preact';
import { useState } from 'preact/hooks';

import type { BurnsideSum, BurnsideTerm } from '../engine/counts';
import { BigNumber } from './BigNumber';
import { Table } from './Table';
import { TaskStatus } from './TaskStatus';
import { Term } from './Term';
import type { Task } from './useTask';
import { counted } from './words';

/** Digits laid out at a time: a large genus has thousands of long terms. */
const DIGITS_AT_A_TIME = 3000;
/** The rest of a term's row costs as much to lay out as this many digits of its share. */
const ROW_DIGITS = 20;
/** Two longer numbers do not fit side by side in the panel. */
const ONE_LINE_DIGITS = 7;

const EPI = (
  <>
    Epi<sub>0</sub>
  </>
);

function Signature({ genus, branchIndices }: BurnsideTerm) {
  const branches = [...new Set(branchIndices)].map((index) => ({
    index,
    count: branchIndices.filter((other) => other === index).length,
  }));
  return (
    <>
      ({genus}; {branches.length === 0 && '–'}
      {branches.map(({ index, count }, place) => (
        <Fragment key={index}>
          {place > 0 && ', '}
          {index}
          {count > 1 && <sup>{count}</sup>}
        </Fragment>
      ))}
      )
    </>
  );
}

/** The first terms, as many as fit into `room` digits, and at least one. */
function firstTerms(terms: BurnsideTerm[], room: number): BurnsideTerm[] {
  const fitting: BurnsideTerm[] = [];
  let digits = 0;
  for (const term of terms) {
    digits += ROW_DIGITS + term.share.length;
    if (digits > room && fitting.length > 0) break;
    fitting.push(term);
  }
  return fitting;
}

function Terms({ darts, terms, sum, count }: BurnsideSum) {
  const [room, setRoom] = useState(DIGITS_AT_A_TIME);
  const shown = firstTerms(terms, room);
  return (
    <>
      <div class="scroll" tabIndex={0} role="region" aria-label="Burnside’s sum">
        <Table
          tableClass={`burnside ${sum.length > ONE_LINE_DIGITS ? 'burnside-two-lines' : ''}`}
          textColumn={1}
          head={['Period', 'Signature', EPI, 'Quotients', 'Share']}
          rows={shown.map((term) => [
            term.period,
            <Signature {...term} />,
            <BigNumber value={term.epimorphisms} />,
            <BigNumber value={term.quotients} />,
            <BigNumber value={term.share} />,
          ])}
        />
      </div>
      {shown.length < terms.length && (
        <button class="button small" onClick={() => setRoom(2 * room)}>
          Show more ({counted(terms.length - shown.length, 'term')} left)
        </button>
      )}
      <p>
        The shares add up to <BigNumber value={sum} /> = {counted(darts, 'dart')} ×{' '}
        <strong>
          <BigNumber value={count} />
        </strong>
        .
      </p>
      <small>
        The signature (1; 2<sup>4</sup>) is a quotient of genus 1 with four{' '}
        <Term of="branch point">branch points</Term> of order 2.
      </small>
    </>
  );
}

/** Why a sensed number is what it is: the terms of the sum that `task` finds. */
export function BurnsideTerms({ task }: { task: Task<BurnsideSum> }) {
  return (
    <>
      <p>
        Burnside’s lemma counts each rooted one once for each of its{' '}
        <Term of="automorphism">symmetries</Term>. A symmetry of some period folds it onto a smaller{' '}
        <Term of="quotient" /> on an <Term of="orbifold" />, and each quotient unfolds in {EPI}{' '}
        ways.
      </p>
      {task.value && <Terms {...task.value} />}
      <TaskStatus task={task} label="Summing" />
    </>
  );
}
