import 'katex/dist/katex.css';

import katex from 'katex';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** A typeset formula, with MathML for screen readers. It wraps at its outermost operators. */
export function Tex({ children, display = false }: { children: string; display?: boolean }) {
  const host = useRef<HTMLSpanElement>(null);
  const source = display ? `\\displaystyle ${children}` : children;
  // KaTeX's string output has style attributes, which the security policy forbids. Its nodes pass.
  useLayoutEffect(() => {
    if (host.current) katex.render(source, host.current);
  }, [source]);
  return <span class={display ? 'series-display' : undefined} ref={host} />;
}

/** Short formulas side by side, after a word such as "where". */
export function TexList({ lead, formulas }: { lead?: string; formulas: string[] }) {
  return (
    <p class="row series-where">
      {lead && <span class="muted">{lead}</span>}
      {formulas.map((formula) => (
        <Tex key={formula} display>
          {formula}
        </Tex>
      ))}
    </p>
  );
}
