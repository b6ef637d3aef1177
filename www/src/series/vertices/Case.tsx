import { Fragment } from 'preact';
import { useState } from 'preact/hooks';

import {
  type CaseSum,
  type CaseTerm,
  type SequencedArguments,
  slowLane,
} from '../../engine/explore';
import { href } from '../../state/route';
import { BigNumber } from '../../ui/BigNumber';
import { percent, share } from '../../ui/magnitude';
import { returnToTop } from '../../ui/returnToTop';
import { Reveal } from '../../ui/Reveal';
import { TaskStatus } from '../../ui/TaskStatus';
import { useTask } from '../../ui/useTask';
import { counted } from '../../ui/words';
import { Tex, TexList } from '../Tex';
import { calculatorParams } from './state';
import { caseWords, notation } from './words';

const CASE_NUMBERS = ['1a', '1b', '2a', '2b'];
const FIRST_TERMS = 20;
/** Typesetting many more at once would stall the page. */
const MORE_TERMS = 100;

interface Props {
  args: SequencedArguments;
  sum: CaseSum;
  /** The limit on distinguished vertices, which a term can pass by one. */
  mostDegrees: number;
}

/** One case of the recurrence: its sum, its meaning, and on request its terms. */
export function Case({
  args,
  sum,
  mostDegrees,
  place,
  whole,
}: Props & { place: number; whole: string }) {
  const { title, explanation, formula, conditions } = caseWords(args.recurrence, sum.case);
  const question = notation(args);
  const [open, setOpen] = useState(false);
  const part = share(sum.count, whole);
  return (
    <div class="series-part series-case" role="group" aria-label={`Case ${CASE_NUMBERS[place]}`}>
      <div class="stack">
        <h3>
          <span class="series-badge">{CASE_NUMBERS[place]}</span> {title}
        </h3>
        <p>{explanation}</p>
        <p class="series-equation">
          <Tex display>{formula}</Tex>
        </p>
        {conditions && (
          <p class="series-where">
            <TexList formulas={conditions} />
          </p>
        )}
      </div>
      <p class="series-sum">
        <Reveal what={`the sum of case ${CASE_NUMBERS[place]}`} question={question}>
          <strong>
            <BigNumber value={sum.count} />
          </strong>
          <span class="series-bar" style={{ '--share': part }} />
          <small>{sum.terms === 0 ? 'No terms' : `${percent(part)} of the count`}</small>
        </Reveal>
      </p>
      {sum.terms > 0 && (
        <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
          <summary>{counted(sum.terms, 'term')}</summary>
          {open && <Terms key={question} args={args} sum={sum} mostDegrees={mostDegrees} />}
        </details>
      )}
    </div>
  );
}

function Terms({ args, sum, mostDegrees }: Props) {
  const [count, setCount] = useState(FIRST_TERMS);
  const request = { arguments: args, case: sum.case, count };
  const task = useTask(request, (job) => slowLane.call('caseTerms', [request], job));
  const hidden = sum.terms - count;
  return (
    <div class="stack">
      <ol class="series-products">
        {task.latest?.terms.map((term, place) => (
          <Product key={place} term={term} mostDegrees={mostDegrees} />
        ))}
      </ol>
      <TaskStatus task={task} label="Listing the terms" />
      {hidden > 0 && (
        <div class="row">
          <button class="button small" onClick={() => setCount(count + MORE_TERMS)}>
            Show {Math.min(MORE_TERMS, hidden)} more
          </button>
          <small>{counted(hidden, 'term')} not shown.</small>
        </div>
      )}
    </div>
  );
}

function Product({ term, mostDegrees }: { term: CaseTerm; mostDegrees: number }) {
  const { weight, factors, count } = term;
  const numbers = [...(weight > 1 ? [String(weight)] : []), ...factors.map((it) => it.count)];
  return (
    <li>
      <span>
        {weight > 1 && `${weight} × `}
        {factors.map((factor, place) => (
          <Fragment key={place}>
            {place > 0 && ' × '}
            {factor.arguments.degrees.length > mostDegrees ? (
              <Tex>{notation(factor.arguments)}</Tex>
            ) : (
              <a
                href={href('series', calculatorParams(factor.arguments))}
                aria-label={notation(factor.arguments).replace(/_|\\,/g, '')}
                onClick={returnToTop}
              >
                <Tex>{notation(factor.arguments)}</Tex>
              </a>
            )}
          </Fragment>
        ))}
      </span>
      <span>
        {numbers.length > 1 && (
          <span class="muted">
            {numbers.map((number, place) => (
              <Fragment key={place}>
                {place > 0 && ' × '}
                <BigNumber value={number} />
              </Fragment>
            ))}
            {' = '}
          </span>
        )}
        <strong>
          <BigNumber value={count} />
        </strong>
      </span>
    </li>
  );
}
