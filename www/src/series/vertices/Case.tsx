import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';

import {
  type CaseSum,
  type CaseTerm,
  type SequencedArguments,
  slowLane,
} from '../../engine/enumeration';
import { href } from '../../state/route';
import { BigNumber } from '../../ui/BigNumber';
import { Fold } from '../../ui/Fold';
import { percent, share } from '../../ui/magnitude';
import { returnToTop } from '../../ui/returnToTop';
import { Reveal } from '../../ui/Reveal';
import { TaskStatus } from '../../ui/TaskStatus';
import { Tex } from '../../ui/Tex';
import { useTask } from '../../ui/useTask';
import { counted } from '../../ui/words';
import { TexList } from '../TexList';
import { caseWords } from './caseWords';
import { calculatorParams } from './state';
import { notation } from './words';

const CASE_NUMBERS = ['1a', '1b', '2a', '2b'];
const FIRST_TERMS = 20;
/** Typesetting many more at once would stall the page. */
const MORE_TERMS = 100;

interface Props {
  args: SequencedArguments;
  sum: CaseSum;
}

/** One case of the recurrence: its sum, its meaning, and on request its terms. */
export function Case({ args, sum, place, whole }: Props & { place: number; whole: string }) {
  const { title, explanation, formula, conditions } = caseWords(args.recurrence, sum.case);
  const question = notation(args);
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
        {conditions && <TexList formulas={conditions} />}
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
        <Fold name={`case-${CASE_NUMBERS[place]}`} title={counted(sum.terms, 'term')}>
          <Terms key={question} args={args} sum={sum} />
        </Fold>
      )}
    </div>
  );
}

function Terms({ args, sum }: Props) {
  const [count, setCount] = useState(FIRST_TERMS);
  const request = { arguments: args, case: sum.case, count };
  const task = useTask(request, (job) => slowLane.call('caseTerms', [request], job));
  const { terms = [], mostDegrees = 0 } = task.latest ?? {};
  const hidden = sum.terms - count;
  return (
    <>
      <ol class="series-products">
        {terms.map((term, place) => (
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
    </>
  );
}

function multiplied(factors: ComponentChildren[]) {
  return factors.map((factor, place) => [place > 0 && ' × ', factor]);
}

function Product({ term, mostDegrees }: { term: CaseTerm; mostDegrees: number }) {
  const { weight, factors, count } = term;
  const numbers = factors.map((factor) => factor.count);
  if (weight > 1) numbers.unshift(String(weight));
  const formulas = factors.map(({ arguments: args }) => {
    const formula = <Tex>{notation(args)}</Tex>;
    if (args.degrees.length > mostDegrees) return formula;
    return (
      <a
        href={href('series', calculatorParams(args))}
        aria-label={notation(args).replace(/_|\\,/g, '')}
        onClick={returnToTop}
      >
        {formula}
      </a>
    );
  });
  return (
    <li>
      <span>
        {weight > 1 && `${weight} × `}
        {multiplied(formulas)}
      </span>
      <span>
        {numbers.length > 1 && (
          <span class="muted">
            {multiplied(numbers.map((number) => <BigNumber value={number} />))}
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
