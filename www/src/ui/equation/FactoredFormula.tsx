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

function Piece({ piece: { latex, factor }, linking }: { piece: FormulaPiece } & Linked) {
  if (!linking || factor === undefined) {
    return (
      <span class="equation-piece">
        <Tex display>{latex}</Tex>
      </span>
    );
  }
  const point = () => linking.onPoint(factor);
  const leave = () => linking.onPoint(undefined);
  return (
    <button
      class="equation-piece equation-factor"
      // MathML gives a button no name.
      aria-label={latex}
      aria-pressed={factor === linking.picked}
      data-lit={linking.lit.includes(factor)}
      onPointerEnter={point}
      onPointerLeave={leave}
      // A tap also gives the focus, which would keep a factor lit after a second tap has let it go.
      onFocus={({ currentTarget }) => currentTarget.matches(':focus-visible') && point()}
      onBlur={leave}
      onClick={() => linking.onPick(factor)}
    >
      <Tex display>{latex}</Tex>
    </button>
  );
}

function Pieces({ pieces, linking }: { pieces: FormulaPiece[] } & Linked) {
  return (
    <>
      {pieces.map((piece, place) => (
        <Piece key={place} piece={piece} linking={linking} />
      ))}
    </>
  );
}

/** The style sheet draws the fraction's bar, since KaTeX's own fractions cannot wrap. */
function Line({ line, linking }: { line: FormulaLine } & Linked) {
  const { left, constant, numerator, denominator } = line;
  const inFront = constant !== '' && <Tex display>{constant}</Tex>;
  const above = <Pieces pieces={numerator} linking={linking} />;
  return (
    <div class="equation-line">
      <Tex display>{`${left} = {}`}</Tex>
      {denominator.length === 0 ? (
        <span>
          {inFront}
          {above}
        </span>
      ) : (
        <span class="equation-fraction">
          <span class="equation-sign">{inFront}</span>
          <span>{above}</span>
          <span class="visually-hidden">divided by</span>
          <span class="equation-denominator">
            <Pieces pieces={denominator} linking={linking} />
          </span>
        </span>
      )}
    </div>
  );
}

/** A Belyi function, factored by nodes, and in genus 1 its curve. */
export function FactoredFormula({ formula, linking }: { formula: Formula } & Linked) {
  return (
    <div class="equation-formula" role="group" aria-label="The Belyi function">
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
