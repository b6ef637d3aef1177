import { useState } from 'preact/hooks';

import { quickLane } from '../engine/explore';
import { Refusal } from '../engine/protocol';
import { quoted } from '../state/paramReader';
import { useAction } from '../ui/useAction';
import { counted } from '../ui/words';

/** Turns a file that is opened, or dropped on the element that has `dropZone`, into text. */
export function useTextFile(maxBytes: number, onText: (text: string) => void) {
  const { task, start } = useAction();
  const [hovering, setHovering] = useState(false);

  function open(file: File | undefined): void {
    if (!file) return;
    start(async (job) => {
      if (file.size > maxBytes) {
        throw new Refusal(
          `${quoted(file.name)} has ${counted(file.size, 'byte')}, and the limit is ${counted(maxBytes, 'byte')}. Keep only its permutations.`,
        );
      }
      const bytes = new Uint8Array(await file.arrayBuffer());
      onText(await quickLane.call('decodeFile', [bytes], job));
    });
  }

  const takeFiles = (then: (event: DragEvent) => void) => (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    then(event);
  };
  const dropZone = {
    onDragOver: takeFiles(() => setHovering(true)),
    onDragLeave: () => setHovering(false),
    onDrop: takeFiles((event) => {
      setHovering(false);
      open(event.dataTransfer?.files[0]);
    }),
  };
  /** Forgets a file that was refused, once the user has moved on. */
  function dismiss(): void {
    if (task) start(() => Promise.resolve());
  }

  return { task, open, dismiss, hovering, dropZone };
}

export type TextFile = ReturnType<typeof useTextFile>;
