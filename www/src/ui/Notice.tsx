import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-preact';
import type { ComponentChildren } from 'preact';

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };

interface Props {
  tone?: keyof typeof ICONS;
  action?: ComponentChildren;
  children: ComponentChildren;
}

export function Notice({ tone = 'info', action, children }: Props) {
  const Icon = ICONS[tone];
  return (
    <div class={`notice ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      <Icon aria-hidden="true" />
      <div class="notice-text">{children}</div>
      {action}
    </div>
  );
}

/** What a `ParamReader` found wrong with the link. */
export function LinkProblems({ problems }: { problems: string[] }) {
  if (problems.length === 0) return null;
  return (
    <Notice tone="warning">
      <strong>Part of this link could not be used.</strong> {problems.join(' ')}
    </Notice>
  );
}
