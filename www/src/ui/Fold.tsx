import type { ComponentChildren } from 'preact';
import { useEffect, useState } from 'preact/hooks';

import { bringIntoView, whileSettling } from './bringIntoView';

interface Props {
  title: string;
  /** Opens it, as when a link asks for what is inside. */
  wanted?: boolean;
  children: ComponentChildren;
}

/** A part that does no work while it is closed. */
export function Fold({ title, wanted = false, children }: Props) {
  const [open, setOpen] = useState(wanted);
  useEffect(() => {
    if (wanted) setOpen(true);
  }, [wanted]);
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary
        onClick={({ currentTarget: { parentElement: fold } }) => {
          if (!open) whileSettling([fold], () => bringIntoView(fold));
        }}
      >
        {title}
      </summary>
      {open && <div class="stack">{children}</div>}
    </details>
  );
}
