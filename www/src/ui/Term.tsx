import type { ComponentChildren } from 'preact';

import { GLOSSARY } from './glossary';
import { useNodeColours } from './nodeColours';
import { Popover } from './Popover';

/** A word that shows its definition when it is pressed. */
export function Term({
  of,
  children,
}: {
  of: keyof typeof GLOSSARY;
  children?: ComponentChildren;
}) {
  const { reword } = useNodeColours();
  return (
    <Popover trigger={children ?? of} triggerClass="term" inline panelClass="definition">
      {() => <span role="status">{reword(GLOSSARY[of])}</span>}
    </Popover>
  );
}
