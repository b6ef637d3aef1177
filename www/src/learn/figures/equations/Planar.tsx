import './equations.css';

import type { ComponentChildren } from 'preact';

import type { Formula } from '../../../engine/belyi';
import { Lazy } from '../../../ui/Lazy';
import { described } from '../analysed';
import { type DrawnProps, Frame } from '../Drawn';

const loadPicture = () => import('../../../ui/plane/PlanePicture');
const loadFormula = () => import('../../../ui/equation/FactoredFormula');

/** A hypermap in the complex plane. Its children lie over it. */
export function Planar(props: DrawnProps & { children?: ComponentChildren }) {
  const { of, caption, children, ...picture } = props;
  return (
    <Frame caption={caption}>
      <div class="learn-planar">
        <Lazy load={loadPicture}>
          {({ default: Plane }) => (
            <Plane hypermap={of.hypermap} label={described(of)} labels={false} {...picture} />
          )}
        </Lazy>
        {children}
      </div>
    </Frame>
  );
}

/** The first `lines` of a function's formula: β, and then β − 1. */
export function Typeset({ formula, lines = 2 }: { formula: Formula; lines?: number }) {
  const shown = { ...formula, lines: formula.lines.slice(0, lines) };
  return (
    <div class="learn-typeset">
      <Lazy load={loadFormula}>{({ FactoredFormula }) => <FactoredFormula formula={shown} />}</Lazy>
    </div>
  );
}
