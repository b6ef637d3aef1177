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
  return <span class={display ? 'tex-display' : undefined} ref={host} />;
}
