import { Fragment } from 'preact';
import { useState } from 'preact/hooks';

import { type BurnsideRow, type BurnsideTable, countsLane, type Place } from '../engine/counts';
import { BigNumber } from '../ui/BigNumber';
import { TaskStatus } from '../ui/TaskStatus';
import { Term } from '../ui/Term';
import { useTask } from '../ui/useTask';
import { counted } from '../ui/words';

/** Digits laid out at a time: a large genus has thousands of long terms. */
const DIGITS_AT_A_TIME = 3000;

const lane = countsLane();

function Signature({ genus, branches }: BurnsideRow) {
  return (
    <>
      ({genus}; {branches.length === 0 && '–'}
      {branches.map(([index, count], place) => (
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

function Terms({ darts, rows, sum, count }: BurnsideTable) {
  const [room, setRoom] = useState(DIGITS_AT_A_TIME);
  let digits = 0;
  const shown = rows.filter(
    (row, place) => (digits += 20 + row.share.length) <= room || place === 0,
  );
  return (
    <>
      <div class="scroll" tabIndex={0} role="region" aria-label="Burnside’s sum">
        <table class="data counts-burnside">
          <thead>
            <tr>
              <th scope="col">Period</th>
              <th scope="col" class="text">
                Signature
              </th>
              <th scope="col">
                Epi<sub>0</sub>
              </th>
              <th scope="col">Quotients</th>
              <th scope="col">Share</th>
            </tr>
          </thead>
          <tbody>
            {shown.map((row, place) => (
              <tr key={place}>
                <td>{row.period}</td>
                <td class="text">
                  <Signature {...row} />
                </td>
                <td>
                  <BigNumber value={row.epimorphisms} />
                </td>
                <td>
                  <BigNumber value={row.quotients} />
                </td>
                <td>
                  <BigNumber value={row.share} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {shown.length < rows.length && (
        <button class="button small" onClick={() => setRoom(2 * room)}>
          Show more ({counted(rows.length - shown.length, 'term')} left)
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

export function Burnside({ place }: { place: Place }) {
  const table = useTask(place, (job) => lane.call('burnsideTable', [place], job));
  return (
    <>
      <p>
        Burnside’s lemma counts each rooted one once for each of its{' '}
        <Term of="automorphism">symmetries</Term>. A symmetry of some period folds it onto a smaller{' '}
        <Term of="quotient" /> on an <Term of="orbifold" />, and each quotient unfolds in Epi
        <sub>0</sub> ways.
      </p>
      {table.value && <Terms {...table.value} />}
      <TaskStatus task={table} label="Summing" />
    </>
  );
}
