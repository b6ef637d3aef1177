// The hand-ins that have been given to a set. They belong to one tab, and outlast a reload if it has room.
import { useMemo, useState } from 'preact/hooks';

import { type HandedFile, quickLane } from '../../../engine/explore';
import { Refusal } from '../../../engine/protocol';
import { updateParams } from '../../../state/route';
import { recallInTab, rememberInTab } from '../../../state/tabStorage';
import { useAction } from '../../../ui/useAction';
import { counted } from '../../../ui/words';
import { textWithin } from '../files';

/** By the key of the set. They outlast a visit to another page, even where storage is blocked. */
const given = new Map<string, HandedFile[]>();

function filesOf(set: string): HandedFile[] {
  try {
    return given.get(set) ?? (JSON.parse(recallInTab(`hand-ins:${set}`) ?? '[]') as HandedFile[]);
  } catch {
    return [];
  }
}

function keepFiles(set: string, files: HandedFile[]): void {
  given.set(set, files);
  // If the new list is too long for storage, the old one must not come back in its place.
  rememberInTab(`hand-ins:${set}`, '[]');
  rememberInTab(`hand-ins:${set}`, JSON.stringify(files));
}

/** `set` is undefined where there is none to mark with. */
export function useHandIns(set: string | undefined) {
  const [changes, setChanges] = useState(0);
  const [isHovering, setHovering] = useState(false);
  const { task: reading, start } = useAction();
  const files = useMemo(() => (set === undefined ? [] : filesOf(set)), [set, changes]);

  function replace(next: HandedFile[]): void {
    if (set !== undefined) keepFiles(set, next);
    setChanges((count) => count + 1);
  }

  /** The same file given again is passed over, so that a whole folder can be dropped a second time. */
  function add(more: HandedFile[]): void {
    const present = set === undefined ? [] : filesOf(set);
    const isNew = (file: HandedFile) =>
      !present.some(({ name, text }) => name === file.name && text === file.text);
    replace([...present, ...more.filter(isNew)]);
  }

  function open(chosen: File[]): void {
    updateParams({ view: 'marks' });
    // A second drop does not cancel the reading of the first.
    start(async () => {
      const limits = await quickLane.call('setLimits', []);
      if (chosen.length > limits.handIns) {
        const most = counted(limits.handIns, 'file');
        throw new Refusal(`At most ${most} are marked together. Give them in smaller groups.`);
      }
      const read = chosen.map(async (file) => {
        // A folder has no text, and is then named as no hand-in.
        const text = await textWithin(file, limits).catch(() => '');
        return { name: file.name, text };
      });
      const texts = await Promise.all(read);
      add(texts.sort((a, b) => a.name.localeCompare(b.name)));
    });
  }

  function takeFiles(event: DragEvent): boolean {
    const hasFiles = event.dataTransfer?.types.includes('Files') ?? false;
    if (hasFiles) event.preventDefault();
    return hasFiles;
  }
  const dropZone = {
    onDragOver: (event: DragEvent) => setHovering(takeFiles(event)),
    onDragLeave: () => setHovering(false),
    onDrop: (event: DragEvent) => {
      setHovering(false);
      if (takeFiles(event)) open([...(event.dataTransfer?.files ?? [])]);
    },
  };
  return { files, reading, isHovering, dropZone, open, add, replace };
}

export type HandIns = ReturnType<typeof useHandIns>;
