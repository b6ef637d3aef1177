import 'katex/dist/katex.css';

import katex, { type KatexOptions } from 'katex';
import { useLayoutEffect, useRef } from 'preact/hooks';

import type { Piece } from './formulas';

/** No links, pictures or HTML, and no huge rules or spaces. */
const UNTRUSTED: KatexOptions = { trust: false, strict: 'ignore', maxSize: 4, maxExpand: 500 };

/** A formula from someone else. One that KaTeX cannot set is shown as it was written. */
export function Formula({ kind, text }: Piece) {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!host.current) return;
    try {
      katex.render(text, host.current, { ...UNTRUSTED, displayMode: kind === 'display' });
    } catch {
      host.current.textContent = `$${text}$`;
    }
  }, [kind, text]);
  return <span ref={host} />;
}
