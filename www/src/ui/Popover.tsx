import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

const MARGIN_PX = 8;

interface Props {
  /** The content of the button that opens it. */
  trigger: ComponentChildren;
  triggerClass: string;
  /** The trigger is a word in a sentence. A real button could not wrap with its punctuation. */
  inline?: boolean;
  panelClass?: string;
  children: (close: () => void) => ComponentChildren;
}

/** A button with a floating panel, which closes on Escape or when attention moves elsewhere. */
export function Popover({ trigger, triggerClass, inline, panelClass = '', children }: Props) {
  const [open, setOpen] = useState(false);
  const whole = useRef<HTMLSpanElement>(null);
  const button = useRef<HTMLElement | null>(null);
  const panel = useRef<HTMLSpanElement>(null);

  function close(): void {
    setOpen(false);
    button.current?.focus();
  }

  function place(): void {
    if (!panel.current || !button.current) return;
    // In the top layer no ancestor can cover it or displace it, as a CSS container does in older browsers.
    if (panel.current.popover === null) {
      panel.current.popover = 'manual';
      panel.current.showPopover();
    }
    const anchor = button.current.getBoundingClientRect();
    const { offsetWidth, offsetHeight, style } = panel.current;
    const { clientWidth, clientHeight } = document.documentElement;
    const below = anchor.bottom + MARGIN_PX / 2;
    const fitsBelow = below + offsetHeight <= clientHeight;
    const top = fitsBelow ? below : anchor.top - MARGIN_PX / 2 - offsetHeight;
    const left = Math.min(anchor.left, clientWidth - offsetWidth - MARGIN_PX);
    // Where there is no top layer, such an ancestor is still the origin.
    const now = panel.current.getBoundingClientRect();
    style.top = `${Math.max(MARGIN_PX, top) - now.top + (parseFloat(style.top) || 0)}px`;
    style.left = `${Math.max(MARGIN_PX, left) - now.left + (parseFloat(style.left) || 0)}px`;
  }
  useLayoutEffect(place);

  useLayoutEffect(() => {
    if (!open || !panel.current) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const leave = ({ target }: Event) => {
      if (!(target instanceof Node && whole.current?.contains(target))) setOpen(false);
    };
    const closeOnEscape = ({ key }: KeyboardEvent) => {
      if (key === 'Escape') close();
    };
    addEventListener('pointerdown', leave, options);
    addEventListener('focusin', leave, options);
    addEventListener('keydown', closeOnEscape, options);
    addEventListener('scroll', place, options);
    addEventListener('resize', place, options);
    const growth = new ResizeObserver(place);
    growth.observe(panel.current);
    return () => {
      listening.abort();
      growth.disconnect();
    };
  }, [open]);

  const control = {
    ref: (element: HTMLElement | null) => {
      button.current = element;
    },
    class: triggerClass,
    'aria-expanded': open,
    onClick: () => setOpen(!open),
    children: trigger,
  };

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    setOpen(!open);
  }

  return (
    <span class="popover" ref={whole}>
      {inline ? (
        <span {...control} role="button" tabIndex={0} onKeyDown={onKeyDown} />
      ) : (
        <button {...control} type="button" />
      )}
      {open && (
        <span class={`popover-panel ${panelClass}`} ref={panel}>
          {children(close)}
        </span>
      )}
    </span>
  );
}
