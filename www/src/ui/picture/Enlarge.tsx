import './enlarge.css';

import { Maximize2, X } from 'lucide-preact';
import { type ComponentChildren, createPortal, type RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface DialogProps {
  onClose: () => void;
  children: ComponentChildren;
}

function Dialog({ onClose, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      class="enlarged"
      aria-label="Enlarged figure"
      onClose={onClose}
      // The page behind it must not act on keys, as a lesson does on the arrows.
      onKeyDown={(event) => event.stopPropagation()}
    >
      <button class="button enlarged-close" onClick={() => dialog.current?.close()}>
        <X aria-hidden="true" />
        Close
      </button>
      <div class="enlarged-figure">{children}</div>
    </dialog>
  );
}

interface Props {
  /** A tap on this element does what the button does. Leave it out where a tap means something else. */
  tapped?: RefObject<HTMLElement | null> | undefined;
  /** The figure again, which shows only while it is enlarged. */
  children: ComponentChildren;
}

/** A button in the top right corner of the nearest positioned ancestor, which shows a figure on the whole screen. */
export function Enlarge({ tapped, children }: Props) {
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);

  useLayoutEffect(() => {
    const element = tapped?.current;
    if (!element) return;
    const enlarge = () => setOpen(true);
    element.addEventListener('click', enlarge);
    element.toggleAttribute('data-enlarges', true);
    return () => {
      element.removeEventListener('click', enlarge);
      element.toggleAttribute('data-enlarges', false);
    };
  }, [tapped]);

  function close(): void {
    setOpen(false);
    button.current?.focus({ preventScroll: true });
  }

  return (
    <>
      <button
        ref={button}
        type="button"
        class="enlarge"
        aria-label="Enlarge the figure"
        aria-haspopup="dialog"
        title="Enlarge the figure"
        onClick={() => setOpen(true)}
      >
        <Maximize2 aria-hidden="true" />
      </button>
      {/* Outside the page's own elements, so that none of their sizes apply. */}
      {open && createPortal(<Dialog onClose={close}>{children}</Dialog>, document.body)}
    </>
  );
}
