import { Fragment } from 'preact';
import { useState } from 'preact/hooks';

import type { Monomial, Polynomial } from '../engine/enumeration';
import { counted } from '../ui/words';

/** The width, in characters, of the terms before a fold. */
const FOLDED_WIDTH = 170;
/** Terms that one press unfolds. Many thousands at once would stall the page. */
const STEP = 500;
/** A longer coefficient may break across lines. */
const UNBROKEN_DIGITS = 18;

/** A fold that would hide no more terms than this is not made. */
const SPARE_TERMS = 3;

/** How many terms stand before the fold. */
function foldedLength(terms: Monomial[]): number {
  let width = 0;
  for (const [place, { coefficient, exponents }] of terms.entries()) {
    const variables = exponents.filter((exponent) => exponent !== 0).length;
    width += 2 + coefficient.length + 2 * variables;
    const isWorthFolding = terms.length - place > SPARE_TERMS;
    if (width > FOLDED_WIDTH && isWorthFolding) return Math.max(1, place);
  }
  return terms.length;
}

function sign(isNegative: boolean, isFirst: boolean): string {
  if (isFirst) return isNegative ? '−' : '';
  return isNegative ? '−\u00a0' : '+\u00a0';
}

function foldLabel(hidden: number, total: number): string {
  if (hidden === 0) return 'Fold';
  if (hidden <= STEP) return `Show all ${counted(total, 'term')}`;
  return `Show ${STEP} more of ${counted(total, 'term')}`;
}

/** `e1` is e₁, and `tau` is τ. */
function Variable({ name, power }: { name: string; power: number }) {
  const [, letter = name, index] = /^(\D+)(\d*)$/.exec(name) ?? [];
  return (
    <>
      <var>{letter === 'tau' ? 'τ' : letter}</var>
      {index && <sub>{index}</sub>}
      {power > 1 && <sup>{power}</sup>}
    </>
  );
}

function Summand({ term, names, first }: { term: Monomial; names: string[]; first: boolean }) {
  const negative = term.coefficient.startsWith('-');
  const digits = term.coefficient.slice(negative ? 1 : 0);
  const powers = names.flatMap((name, i) => {
    const power = term.exponents[i] ?? 0;
    return power > 0 ? <Variable key={name} name={name} power={power} /> : [];
  });
  const long = digits.length > UNBROKEN_DIGITS;
  return (
    <>
      {' '}
      <span class={long ? 'series-long' : 'series-whole'}>
        {sign(negative, first)}
        {(digits !== '1' || powers.length === 0) && digits}
        <span class="series-whole">{powers}</span>
      </span>
    </>
  );
}

/**
 * A polynomial whose middle is folded away when it is long. It is text in KaTeX's fonts, since
 * KaTeX cannot break a long number. Give it a key that changes with the polynomial.
 */
export function FoldedPolynomial({ polynomial }: { polynomial: Polynomial }) {
  const { terms, variables } = polynomial;
  const [unfolded, setUnfolded] = useState(0);
  const folded = foldedLength(terms);
  const shown = Math.max(folded, unfolded);
  const hidden = Math.max(0, terms.length - 1 - shown);
  const visible = hidden > 0 ? [...terms.slice(0, shown), ...terms.slice(-1)] : terms;
  return (
    <span class="series-polynomial">
      <span class="series-terms">
        {visible.map((term, place) => (
          <Fragment key={place}>
            {hidden > 0 && place === shown && ' + ⋯'}
            <Summand term={term} names={variables} first={place === 0} />
          </Fragment>
        ))}
      </span>{' '}
      {folded < terms.length && (
        <button class="button small" onClick={() => setUnfolded(hidden > 0 ? shown + STEP : 0)}>
          {foldLabel(hidden, terms.length)}
        </button>
      )}{' '}
      {hidden > 0 && unfolded > 0 && (
        <button class="button small" onClick={() => setUnfolded(0)}>
          Fold
        </button>
      )}
    </span>
  );
}
