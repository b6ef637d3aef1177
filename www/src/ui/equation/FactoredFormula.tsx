import './formula.css';

import type { Formula, FormulaLine, FormulaPiece } from '../../engine/belyi';
import { Tex } from '../Tex';

/** What links the factors with a picture. A factor is named by its place in the formula's list. */
export interface FactorLinking {
  lit: readonly number[];
  picked: number | undefined;
  onPoint: (factor: number | undefined) => void;
  onPick: (factor: number) => void;
}

interface Linked {
  /** Makes each factor a button. */
  linking?: FactorLinking | undefined;
}

/** A factor is no `button` element, since a long one must wrap as part of its line. */
function Piece({ piece: { latex, factor }, linking }: { piece: FormulaPiece } & Linked) {
  if (!linking || factor === undefined) return <Tex>{latex}</Tex>;
  const point = () => linking.onPoint(factor);
  const leave = () => linking.onPoint(undefined);
  const pick = () => linking.onPick(factor);

  function pickByKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    pick();
  }

  return (
    <span
      class="equation-factor"
      role="button"
      tabIndex={0}
      aria-pressed={factor === linking.picked}
      data-lit={linking.lit.includes(factor)}
      onPointerEnter={point}
      onPointerLeave={leave}
      // A tap also gives the focus, which would keep a factor lit after a second tap has let it go.
      onFocus={({ currentTarget }) => currentTarget.matches(':focus-visible') && point()}
      onBlur={leave}
      onClick={pick}
      onKeyDown={pickByKey}
    >
      <Tex>{latex}</Tex>
    </span>
  );
}

function Product({ pieces, linking }: { pieces: FormulaPiece[] } & Linked) {
  return (
    <span class="equation-product">
      {pieces.map((piece, place) => (
        <Piece key={place} piece={piece} linking={linking} />
      ))}
    </span>
  );
}

/** The style sheet draws the fraction's bar, since KaTeX's own fractions cannot wrap. */
function Line({ line, linking }: { line: FormulaLine } & Linked) {
  const { left, constant, numerator, denominator } = line;
  return (
    <div class="equation-line">
      <Tex display>{`${left} = ${constant || '{}'}`}</Tex>
      <span class="equation-quotient">
        <Product pieces={numerator} linking={linking} />
        {denominator.length > 0 && (
          <>
            <span class="visually-hidden">divided by</span>
            <Product pieces={denominator} linking={linking} />
          </>
        )}
      </span>
    </div>
  );
}

/** A Belyi function, factored by nodes, and in genus 1 its curve. */
export function FactoredFormula({ formula, linking }: { formula: Formula } & Linked) {
  return (
    <div class="scroll equation-formula" role="group" aria-label="The Belyi function">
      {formula.lines.map((line) => (
        <Line key={line.left} line={line} linking={linking} />
      ))}
      {formula.curve.map((equation, place) => (
        <p key={place}>
          <Tex display>{equation}</Tex>
        </p>
      ))}
    </div>
  );
}
