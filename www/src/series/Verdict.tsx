import { CircleCheck, CircleMinus } from 'lucide-preact';
import type { ComponentChildren } from 'preact';

/** The outcome of one check: it passed, or else it was not run. */
export function Verdict({ passed, children }: { passed: boolean; children: ComponentChildren }) {
  const Icon = passed ? CircleCheck : CircleMinus;
  return (
    <p class={`series-verdict ${passed ? 'series-passed' : 'muted'}`}>
      <Icon aria-hidden="true" />
      <span>{children}</span>
    </p>
  );
}
