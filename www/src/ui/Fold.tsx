import type { ComponentChildren, TargetedMouseEvent } from 'preact';
import { useEffect } from 'preact/hooks';

import { isFoldOpen, setFoldOpen } from '../state/folds';
import { bringIntoView, whileSettling } from './bringIntoView';

interface Props {
  /** Names it in the link, while it is open. */
  name: string;
  title: string;
  /** Opens it, as when a link asks for what is inside. */
  wanted?: boolean;
  children: ComponentChildren;
}

/** A part that does no work while it is closed. */
export function Fold({ name, title, wanted = false, children }: Props) {
  const open = isFoldOpen(name);
  useEffect(() => {
    if (wanted && !open) setFoldOpen(name, true);
  }, [wanted]);

  function toggle(event: TargetedMouseEvent<HTMLElement>): void {
    // The link says whether it is open, so the browser must not change that by itself.
    event.preventDefault();
    setFoldOpen(name, !open);
    const fold = event.currentTarget.parentElement;
    if (!open) whileSettling([fold], () => bringIntoView(fold));
  }

  return (
    <details open={open}>
      <summary onClick={toggle}>{title}</summary>
      {open && <div class="stack">{children}</div>}
    </details>
  );
}
