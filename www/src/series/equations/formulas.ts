import type { Equation } from '../../engine/enumeration';

const tex = String.raw;

const rightSide = (first: string, star: string) =>
  tex`H_g(v_1,W) = \frac{v_1z}{u}\sum_{j,X} ${first}\,H_{g-j}(v_1,W{-}X)
    + \frac{v_1z}{u}H^{${star}}_{g-1}(v_1,v_1,W)
    + v_1uz\,\frac{H^{${star}}_g(v_1,W)-H^{${star}}_g(1,W)}{v_1-1}
    + v_1uz\,U[H^{${star}}_g] + \delta\,xu`;

/** Each equation, with the definitions that it alone needs. */
export const EQUATIONS: Record<Equation, { title: string; formula: string; where: string[] }> = {
  exchanged: {
    title: 'Removing the root (Corollary 2)',
    formula: rightSide('H^*_j(v_1,X)', '*'),
    where: [tex`H^* = H|_{x \leftrightarrow y}`],
  },
  plain: {
    title: 'Without exchanging x and y',
    formula: rightSide(tex`\tilde H_j(v_1,X)`, ''),
    where: [tex`\tilde H_0(v) = H_0(v) + (y-x)u`, tex`\tilde H = H \text{ otherwise}`],
  },
  grouped: {
    title: 'With the unknown series on the left',
    formula: tex`\frac{A(v_1)}{v_1z}K_g(v_1,W) = xM{\sum_{j,X}}' K_j(v_1,X)\,K_{g-j}(v_1,W{-}X)
      + \frac{M}{u}K_{g-1}(v_1,v_1,W) + uK_g(1,W) + uM\,U[K_g]`,
    where: [
      tex`K = H/(xu)`,
      tex`M = 1-v_1`,
      tex`A(v_1) = v_1uz + M + Mv_1z\,(x-y-2xK_0(v_1))`,
      tex`{\textstyle\sum'} \text{ omits the terms with } K_0(v_1)`,
    ],
  },
  quadratic: {
    title: 'The quadratic method',
    formula: tex`A(v_1)^2 = \bigl(v_1uz + M + Mv_1z(x-y)\bigr)^2 - 4Mv_1z\,(xM + v_1zH_0(1))`,
    where: [tex`M = 1-v_1`, tex`A(v_1) = v_1uz + M + Mv_1z\,(x-y-2H_0(v_1)/u)`],
  },
};

export const NOTATION = [
  tex`W = (v_2,\dots,v_\rho)`,
  tex`0 \le j \le g`,
  tex`X \subseteq W`,
  tex`\delta = [\,g=0,\ \rho=1\,]`,
  tex`U[G] = \sum_{i\ge2} v_i\frac{\partial}{\partial v_i} \allowbreak
    \left(v_i\,\frac{G(W)-G(v_1,W{-}v_i)}{v_i-v_1}\right)`,
];
