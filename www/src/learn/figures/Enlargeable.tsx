import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';

import { Enlarge } from '../../ui/picture';

/** A figure of the lessons' own, which a tap enlarges as it does the core's pictures. */
export function Enlargeable({ children }: { children: ComponentChildren }) {
  const figure = useRef<HTMLDivElement>(null);
  return (
    <div class="learn-enlargeable">
      <div ref={figure}>{children}</div>
      <Enlarge tapped={figure}>
        <div class="learn-enlarged">{children}</div>
      </Enlarge>
    </div>
  );
}
