import { ChevronDown } from 'lucide-preact';
import type { ComponentChildren } from 'preact';

import { Popover } from './Popover';

export interface MenuItem {
  label: string;
  detail?: string;
  onSelect: () => void;
}

/** A button that opens a list of actions. */
export function Menu({ label, items }: { label: ComponentChildren; items: MenuItem[] }) {
  const trigger = (
    <>
      {label}
      <ChevronDown aria-hidden="true" />
    </>
  );
  return (
    <Popover trigger={trigger} triggerClass="button" panelClass="menu">
      {(close) =>
        items.map(({ label, detail, onSelect }) => (
          <button
            key={label}
            class="menu-item"
            onClick={() => {
              close();
              onSelect();
            }}
          >
            {label}
            {detail && <small>{detail}</small>}
          </button>
        ))
      }
    </Popover>
  );
}
